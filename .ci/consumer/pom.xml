<?xml version="1.0" encoding="UTF-8"?>
<!-- Someone else's project, which knows mcondg only by its coordinates. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mcondg</groupId>
      <artifactId>mcondg</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
