# conda env create -f environment.yml && conda activate mcondg
name: mcondg
channels:
  - conda-forge
dependencies:
  - openjdk=17
  - maven
  - python=3.11
  - pip
  - pip:
      - -r src/site/requirements.txt
