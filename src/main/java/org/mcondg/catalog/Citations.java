package org.mcondg.catalog;

/** The publications that several files of problems cite. */
final class Citations {
  static final String HUBAND = "Huband et al. 2006";
  static final String MGH = "Moré, Garbow and Hillstrom 1981, as in Mita et al. 2019";
  static final String SCHUETZE = "Schütze et al. 2008";
  static final String TOINT = "Toint 1983, as in Mita et al. 2019";
  static final String VALENZUELA = "Valenzuela-Rendón and Uresti-Charre 1997";

  private Citations() {}
}
