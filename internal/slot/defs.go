package slot

import (
	"math"
	"slices"
)

// Def describes a slot. Min and Max bound what is plausible, both included.
type Def struct {
	Name      Name
	Dimension Dimension
	Min, Max  float64
	Choices   []string // for the Choice dimension
}

// Accepts reports whether v is a plausible value of the slot.
func (d Def) Accepts(v Value) bool {
	switch d.Dimension {
	case Choice:
		return slices.Contains(d.Choices, v.Text)
	case Code:
		return v.Text != ""
	case Count:
		if v.Number != math.Trunc(v.Number) {
			return false
		}
	}
	return v.Text == "" && v.Number >= d.Min && v.Number <= d.Max
}

// IsText reports whether the slot holds a word rather than a number.
func (d Def) IsText() bool { return d.Dimension == Choice || d.Dimension == Code }

// All returns every slot, in the order in which an answer lists them. The
// caller must not change the result.
func All() []Def { return defs }

// Lookup returns the slot with this name.
func Lookup(name Name) (Def, bool) {
	i, ok := position[name]
	if !ok {
		return Def{}, false
	}
	return defs[i], true
}

const (
	maxForce  = 1e7 // about 1,000 t
	maxOffset = 2e4
)

func number(name Name, d Dimension, lo, hi float64) Def {
	return Def{Name: name, Dimension: d, Min: lo, Max: hi}
}
func choice(name Name, of ...string) Def { return Def{Name: name, Dimension: Choice, Choices: of} }
func offset(name Name) Def               { return number(name, Length, -maxOffset, maxOffset) }
func force(name Name) Def                { return number(name, Force, -maxForce, maxForce) }
func moment(name Name) Def               { return number(name, Moment, -1e6, 1e6) }

var defs = slices.Concat([]Def{
	{Name: Part, Dimension: Code},
	choice(Goal, "max_load", "max_speed", "max_span", "thrust"),
	number(Load, Force, 0.01, maxForce),
	choice(Orientation, "horizontal", "vertical", "wall", "inverted", "inclined"),
	number(Tilt, Angle, 0, 90),
	choice(TiltAxis, "travel", "across"),
	number(Stroke, Length, 0.1, 1e5),
	number(Cycles, Frequency, 1e-5, 3000),
	number(Speed, Velocity, 1e-4, 1200),
	number(MoveTime, Time, 0.005, 86400),
	number(Accel, Acceleration, 1e-3, 500),
	number(RampTime, Time, 0.001, 600),
	number(Decel, Acceleration, 1e-3, 500),
	number(BrakeTime, Time, 0.001, 600),
	number(LifeHours, Hours, 1, 1e6),
	number(LifeKm, Distance, 0.01, 1e8),
	number(LifeYears, Years, 0.01, 100),
	number(HoursPerDay, Ratio, 0.01, 24),
	number(DaysPerYear, Ratio, 1, 366),
	number(LifeCycles, Ratio, 1, 1e11),
	number(Rails, Count, 1, 2),
	number(PerRail, Count, 1, 6),
	number(CarriageSpacing, Length, 1, maxOffset),
	number(RailSpacing, Length, 1, maxOffset),
	offset(X), offset(Y), offset(Z),
	force(ForceX), force(ForceY), force(ForceZ),
	offset(ForceAtX), offset(ForceAtY), offset(ForceAtZ),
	moment(Roll), moment(Pitch), moment(Yaw),
	number(AxialForce, Force, 0, maxForce),
	number(Friction, Ratio, 0, 1),
	number(MotorRPM, Rotation, 0.1, 60000),
	number(Lead, Length, 0.5, 200),
	number(Span, Length, 10, 1e5),
	choice(Mounting, "fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"),
	choice(Grade, "C3", "C5", "C7"),
	choice(Layout, "between", "overhung", "combined"),
	number(A, Length, 0, maxOffset),
	number(B, Length, 0.1, maxOffset),
	number(WheelPairs, Count, 1, 12),
	number(Torque, Moment, 1e-3, 1e5),
	number(PeakTorque, Moment, 1e-3, 1e5),
	number(Power, Watts, 1, 1e6),
	number(Bore1, Length, 1, 300),
	number(Bore2, Length, 1, 300),
	choice(Series, "OBR-A", "OBR-B", "OBR-C", "MSA", "MSB", "TR",
		"SFY", "SFUR", "SFSR", "FSKW", "RFSIN", "RFSI", "RFSB", "RFSW",
		"LME", "LME-L", "LME-AJ", "LME-OP", "LMEF", "LMEF-L", "LMEK", "LMEK-L", "SCE", "SBR"),
	number(Size, Length, 3, 200),
	choice(Carriage, "flanged", "square"),
	choice(CarriageLength, "short", "standard", "long"),
	number(DynamicLoad, Force, 1, maxForce),
	number(StaticLoad, Force, 1, maxForce),
	number(RootDiameter, Length, 1, 300),
	number(Temperature, Celsius, -100, 1000),
	number(Hardness, Rockwell, 10, 70),
	number(Reliability, Percent, 50, 99.99),
	choice(Machine, "industrial", "machine_tool"),
	choice(Application, "machining_center", "production", "automatic", "fixture"),
	choice(Vibration, "none", "light", "moderate", "strong"),
	choice(Environment, "clean", "dusty", "dirty", "hot_chips", "wet"),
	number(Fw, Ratio, 0.5, 10),
	number(Fo, Ratio, 0.5, 10),
	number(Fs, Ratio, 0.5, 50),
	number(Fc, Ratio, 0.05, 1),
	number(Fh, Ratio, 0.05, 1),
	number(Ft, Ratio, 0.05, 1),
	number(ServiceFactor, Ratio, 0.05, 10),
	choice(Seal, "SS", "DD", "ZZ", "KK"),
	choice(Preload, "N", "X", "Y"),
	choice(Accuracy, "N", "H", "P"),
	choice(Lubricator, "none", "SL"),
	number(RailLength, Length, 10, 2e5),
}, numbered())

func numbered() []Def {
	var all []Def
	for n := 1; n <= MaxMasses; n++ {
		m := Mass(n)
		all = append(all, number(m.Weight, Force, 0.01, maxForce), offset(m.X), offset(m.Y), offset(m.Z))
	}
	for n := 1; n <= MaxSteps; n++ {
		s := Step(n)
		all = append(all, number(s.Force, Force, 0, maxForce), number(s.Speed, Velocity, 0, 1200),
			number(s.RPM, Rotation, 0, 60000), number(s.Share, Percent, 0.01, 100))
	}
	return all
}

var position = func() map[Name]int {
	at := make(map[Name]int, len(defs))
	for i, d := range defs {
		at[d.Name] = i
	}
	return at
}()
