format: 1
jointTolerance: 5 mm
data: {pipes: [a.csv]}
overrides:
	- select：“a\u0041”
		curve: [{flow: 0 gpm, head: 1,2 bar}, {flow: 1 L/s, head: 3 m}]
---
