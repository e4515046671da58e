package org.mcondg.region;

import org.mcondg.internal.solve.lp.BoxFaceProgram;

/** A face of a box, as an immutable view of a {@link BoxFaceProgram} that is never moved again. */
final class BoxFace implements Face {
  private final BoxFaceProgram face;
  private final double[] x;

  BoxFace(BoxFaceProgram face, double[] x) {
    this.face = face;
    this.x = x;
  }

  @Override
  public Direction direction(double[][] jacobian) {
    return Box.of(face.lower, face.upper).direction(jacobian, x);
  }

  @Override
  public double[] edge(double[] d) {
    double[] edge = new double[x.length];
    face.edge(d, edge);
    return edge;
  }

  @Override
  public double[] parallel(double[] vector) {
    double[] part = vector.clone();
    face.project(part);
    return part;
  }
}
