# Criteria as format 1 has them. Every later release must read this file as it stands.
format: 1
jointTolerance: 10 mm
systems:
  - select: ["FH*"]
    name: Hydrants
    rules: jp-indoor-hydrant-1
    method: jp-notice
    fittings: jp-notice
    edition: 2016
    pipe: SGP
    joints: threaded
    margin: 10 %
    maxVelocity: 3 m/s
    pipeRating: 1.4 MPa
    outlets:
      simultaneous: 2
      flow: 150 L/min
      pressure: 0.17 MPa
      hose: {loss: 3.6 m}
    supply:
      pump:
        flow: 300 L/min
        head: 50 m
        curve:
          - {flow: 0 L/min, head: 58 m}
          - {flow: 300 L/min, head: 50 m}
          - {flow: 450 L/min, head: 40 m}
      volume: 5.2 m3
overrides:
  - {select: near, pressure: 0.18 MPa}
