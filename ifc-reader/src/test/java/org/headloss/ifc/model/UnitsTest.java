package org.headloss.ifc.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.headloss.calc.finding.Finding;
import org.headloss.ifc.step.StepText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  private static final String UNITS =
      """
      #10=IFCSIUNIT(*,.LENGTHUNIT.,.DECI.,.METRE.);
      #11=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
      #12=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);
      #13=IFCDERIVEDUNITELEMENT(#10,3);
      #14=IFCDERIVEDUNITELEMENT(#12,-1);
      #15=IFCDERIVEDUNIT((#13,#14),.VOLUMETRICFLOWRATEUNIT.,$);
      #16=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
      #17=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(57.2957795),#16);
      #18=IFCCONVERSIONBASEDUNIT(*,.PLANEANGLEUNIT.,'DEGREE',#17);
      #19=IFCCONVERSIONBASEDUNIT(*,.PLANEANGLEUNIT.,'Grad',#17);
      #20=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#11);
      #21=IFCCONVERSIONBASEDUNIT(*,.LENGTHUNIT.,'ft',#20);
      #22=IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.);
      #23=IFCSIUNIT(*,.PRESSUREUNIT.,.KILO.,.PASCAL.);
      #24=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
      #25=IFCCONVERSIONBASEDUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,'FAHRENHEIT',#26);
      #26=IFCMEASUREWITHUNIT(IFCREAL(0.5556),#24);
      #27=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);
      #28=IFCSIUNIT(*,.SOLIDANGLEUNIT.,$,.STERADIAN.);
      #30=IFCCONVERSIONBASEDUNIT(*,.LENGTHUNIT.,'loop',#31);
      #31=IFCMEASUREWITHUNIT(IFCREAL(2.),#30);
      #32=IFCCONTEXTDEPENDENTUNIT(*,.LENGTHUNIT.,'brick');
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#15,#11' | IFCPOSITIVELENGTHMEASURE(50.),$              | 0.05      | true
          '#15,#11' | IFCVOLUMETRICFLOWRATEMEASURE(2.5),$          | 0.0025    | true
          '#11'     | IFCVOLUMETRICFLOWRATEMEASURE(2.5),$          | 2.5       | false
          '#11'     | IFCLENGTHMEASURE(10.),#21                    | 3.048     | true
          '#21'     | IFCNONNEGATIVELENGTHMEASURE(10.),$           | 3.048     | true
          '#11'     | IFCREAL(0.164),$                             | 0.164     | false
          '#18'     | IFCPLANEANGLEMEASURE(90.),$                  | 1.5707963 | true
          '#19'     | IFCPLANEANGLEMEASURE(90.),$                  | 1.5707963 | true
          '#18,#28' | IFCSOLIDANGLEMEASURE(45.),$                  | 45        | true
          '#22'     | IFCAREAMEASURE(500.),$                       | 0.0005    | true
          '#23'     | IFCPRESSUREMEASURE(170),$                    | 170000    | true
          '#24'     | IFCTHERMODYNAMICTEMPERATUREMEASURE(293.15),$ | 20        | true
          '#25'     | IFCTHERMODYNAMICTEMPERATUREMEASURE(68.),$    | 20        | true
          '#27'     | IFCMASSMEASURE(3.),$                         | 3         | true
          """)
  void convertsToSi(String assigned, String value, double si, boolean declared) {
    Property property = properties(model(assigned, value)).get(0);
    assertThat(property.number()).isCloseTo(si, withinPercentage(1e-4));
    assertThat(property.unitDeclared()).isEqualTo(declared);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#30", "#32"})
  void aUnitOfUnknownSizeGivesNoNumber(String unit) {
    assertThat(properties(model("#11", "IFCLENGTHMEASURE(1.)," + unit))).isEmpty();
    IfcModel model = model(unit, "IFCLENGTHMEASURE(1.),$");
    assertThat(properties(model)).isEmpty();
    assertThat(model.findings()).extracting(Finding::code).containsExactly("no-length-unit");
  }

  private static List<Property> properties(IfcModel model) {
    return model.find(3).properties();
  }

  private static IfcModel model(String assigned, String value) {
    String records =
        """
        #1=IFCPROJECT('p',$,$,$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((%s));
        #3=IFCPIPESEGMENT('a');
        #4=IFCPROPERTYSINGLEVALUE('P',$,%s);
        #5=IFCPROPERTYSET('s',$,'S',$,(#4));
        #6=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#3),#5);
        """
            .formatted(assigned, value);
    return IfcModel.of("m.ifc", StepText.file(UNITS + records).getBytes(UTF_8));
  }
}
