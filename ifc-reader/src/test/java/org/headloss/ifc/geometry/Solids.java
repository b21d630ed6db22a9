package org.headloss.ifc.geometry;

/** Bodies that both engines are asked to measure, as records for {@link Drawn}. */
final class Solids {
  /** 2,000 mm up the z axis. */
  static final String EXTRUSION = "#1=IFCEXTRUDEDAREASOLID(#95,#94,#93,2000.);";

  /** Cut at 45° through the point 1,500 mm along its axis. */
  static final String CLIPPED =
      """
      #1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#3,#4);
      #3=IFCEXTRUDEDAREASOLID(#95,#94,#93,2000.);
      #4=IFCHALFSPACESOLID(#5,.F.);
      #5=IFCPLANE(#6);
      #6=IFCAXIS2PLACEMENT3D(#7,#8,#92);
      #7=IFCCARTESIANPOINT((0.,0.,1500.));
      #8=IFCDIRECTION((1.,0.,1.));
      """;

  static final String BORED =
      """
      #1=IFCBOOLEANRESULT(.DIFFERENCE.,#3,#4);
      #3=IFCEXTRUDEDAREASOLID(#95,#94,#93,2000.);
      #4=IFCEXTRUDEDAREASOLID(#5,#94,#93,2000.);
      #5=IFCCIRCLEPROFILEDEF(.AREA.,$,$,26.45);
      """;

  /** 1,000 mm east, a quarter circle of 200 mm radius, and 800 mm north. */
  static final String BENT =
      """
      #1=IFCSWEPTDISKSOLID(#3,30.25,26.45,$,$);
      #3=IFCINDEXEDPOLYCURVE(#4,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4)),IFCLINEINDEX((4,5))),.F.);
      #4=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1000.,0.,0.),(1141.421356237,58.578643763,0.),
        (1200.,200.,0.),(1200.,1000.,0.)));
      """;

  /** A quarter circle of 500 mm radius. */
  static final String REVOLVED =
      """
      #1=IFCREVOLVEDAREASOLID(#95,#94,#3,90.);
      #3=IFCAXIS1PLACEMENT(#4,#92);
      #4=IFCCARTESIANPOINT((500.,0.,0.));
      """;

  /** A cubic Bézier curve within 0.03 % of a quarter circle of 1,000 mm radius. */
  static final String FLEXIBLE =
      """
      #1=IFCSWEPTDISKSOLID(#3,13.,$,$,$);
      #3=IFCBSPLINECURVEWITHKNOTS(3,(#90,#4,#5,#6),.UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED.);
      #4=IFCCARTESIANPOINT((552.,0.,0.));
      #5=IFCCARTESIANPOINT((1000.,448.,0.));
      #6=IFCCARTESIANPOINT((1000.,1000.,0.));
      """;

  /** A cylinder 2,000 mm long, with a seam. */
  static final String ADVANCED_BREP =
      """
      #1=IFCADVANCEDBREP(#3);
      #3=IFCCLOSEDSHELL((#4,#5,#6));
      #4=IFCADVANCEDFACE((#7),#10,.T.);
      #5=IFCADVANCEDFACE((#8),#11,.F.);
      #6=IFCADVANCEDFACE((#9),#12,.T.);
      #7=IFCFACEOUTERBOUND(#13,.T.);
      #8=IFCFACEOUTERBOUND(#14,.T.);
      #9=IFCFACEOUTERBOUND(#15,.T.);
      #10=IFCCYLINDRICALSURFACE(#94,30.25);
      #11=IFCPLANE(#94);
      #12=IFCPLANE(#30);
      #13=IFCEDGELOOP((#16,#17,#18,#19));
      #14=IFCEDGELOOP((#35));
      #15=IFCEDGELOOP((#36));
      #16=IFCORIENTEDEDGE(*,*,#20,.T.);
      #17=IFCORIENTEDEDGE(*,*,#22,.T.);
      #18=IFCORIENTEDEDGE(*,*,#21,.F.);
      #19=IFCORIENTEDEDGE(*,*,#22,.F.);
      #20=IFCEDGECURVE(#23,#23,#27,.T.);
      #21=IFCEDGECURVE(#24,#24,#28,.T.);
      #22=IFCEDGECURVE(#23,#24,#29,.T.);
      #23=IFCVERTEXPOINT(#25);
      #24=IFCVERTEXPOINT(#26);
      #25=IFCCARTESIANPOINT((30.25,0.,0.));
      #26=IFCCARTESIANPOINT((30.25,0.,2000.));
      #27=IFCCIRCLE(#94,30.25);
      #28=IFCCIRCLE(#30,30.25);
      #29=IFCPOLYLINE((#25,#26));
      #30=IFCAXIS2PLACEMENT3D(#31,$,$);
      #31=IFCCARTESIANPOINT((0.,0.,2000.));
      #35=IFCORIENTEDEDGE(*,*,#20,.F.);
      #36=IFCORIENTEDEDGE(*,*,#21,.T.);
      """;

  /** The last 500 mm are taken away by a block. */
  static final String CUT_BY_BLOCK =
      """
      #1=IFCBOOLEANRESULT(.DIFFERENCE.,#3,#4);
      #3=IFCEXTRUDEDAREASOLID(#95,#94,#93,2000.);
      #4=IFCBLOCK(#5,200.,200.,900.);
      #5=IFCAXIS2PLACEMENT3D(#6,$,$);
      #6=IFCCARTESIANPOINT((-100.,-100.,1500.));
      """;

  private Solids() {}
}
