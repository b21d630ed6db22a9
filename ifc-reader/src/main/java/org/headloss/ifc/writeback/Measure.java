package org.headloss.ifc.writeback;

/** The types of the values that are written. Every schema has them all. */
enum Measure {
  LABEL("IFCLABEL"),
  BOOLEAN("IFCBOOLEAN"),
  LENGTH("IFCLENGTHMEASURE"),
  POSITIVE_LENGTH("IFCPOSITIVELENGTHMEASURE"),
  FLOW("IFCVOLUMETRICFLOWRATEMEASURE"),
  VELOCITY("IFCLINEARVELOCITYMEASURE"),
  PRESSURE("IFCPRESSUREMEASURE");

  final String type;

  Measure(String type) {
    this.type = type;
  }
}
