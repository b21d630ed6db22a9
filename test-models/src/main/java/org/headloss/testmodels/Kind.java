package org.headloss.testmodels;

/** The parts that a {@link Run} can lay, with the class and names that a good export gives them. */
public enum Kind {
  PIPE("IfcPipeSegment", "RIGIDSEGMENT", "Pipe", "直管"),
  ELBOW("IfcPipeFitting", "BEND", "Elbow", "エルボ"),
  TEE("IfcPipeFitting", "JUNCTION", "Tee", "チーズ"),
  CROSS("IfcPipeFitting", "JUNCTION", "Cross", "クロス"),
  REDUCER("IfcPipeFitting", "TRANSITION", "Reducer", "レジューサ"),
  COUPLING("IfcPipeFitting", "CONNECTOR", "Coupling", "ソケット"),
  CAP("IfcPipeFitting", "NOTDEFINED", "Cap", "キャップ"),
  GATE_VALVE("IfcValve", "ISOLATING", "Gate Valve", "仕切弁"),
  GLOBE_VALVE("IfcValve", "REGULATING", "Globe Valve", "玉形弁"),
  BUTTERFLY_VALVE("IfcValve", "ISOLATING", "Butterfly Valve", "バタフライ弁"),
  BALL_VALVE("IfcValve", "ISOLATING", "Ball Valve", "ボール弁"),
  CHECK_VALVE("IfcValve", "CHECK", "Swing Check Valve", "逆止弁"),
  FOOT_VALVE("IfcValve", "CHECK", "Foot Valve", "フート弁"),
  ALARM_VALVE("IfcValve", "NOTDEFINED", "Wet Alarm Valve", "湿式流水検知装置"),
  DELUGE_VALVE("IfcValve", "NOTDEFINED", "Deluge Valve", "一斉開放弁"),
  PRESSURE_REDUCING_VALVE("IfcValve", "PRESSUREREDUCING", "Pressure Reducing Valve", "減圧弁"),
  STRAINER("IfcFilter", "WATERFILTER", "Strainer", "ストレーナ"),
  PUMP("IfcPump", "ENDSUCTION", "Pump", "消火ポンプ"),
  TANK("IfcTank", "NOTDEFINED", "Tank", "消火水槽"),
  INLET("IfcFireSuppressionTerminal", "BREECHINGINLET", "Fire Service Inlet", "送水口"),
  HYDRANT("IfcFireSuppressionTerminal", "FIREHYDRANT", "Hydrant", "屋内消火栓"),
  SPRINKLER("IfcFireSuppressionTerminal", "SPRINKLER", "Sprinkler", "スプリンクラーヘッド"),
  OUTLET("IfcSanitaryTerminal", "SINK", "Sink", "流し"),
  EQUIPMENT("IfcSpaceHeater", "NOTDEFINED", "Radiator", "放熱器");

  final String ifcClass;
  final String predefinedType;
  final String english;
  final String japanese;

  Kind(String ifcClass, String predefinedType, String english, String japanese) {
    this.ifcClass = ifcClass;
    this.predefinedType = predefinedType;
    this.english = english;
    this.japanese = japanese;
  }

  /** Whether its ports say which way the water goes. */
  boolean isDirected() {
    return this == CHECK_VALVE || this == PUMP || this == PRESSURE_REDUCING_VALVE;
  }
}
