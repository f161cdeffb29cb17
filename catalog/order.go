package catalog

// Order is a part with the fields of its order code. A field that is not given
// is 0 or "".
type Order struct {
	Part *Part // a carriage, rail, track, coupling, shaft or SBR rail

	// A carriage. With Carriages, Length, Grade or Rails it is an assembly.
	Seal       string // see Options.Seals
	Preload    string // see Options.Preloads
	Lubricator bool   // SL
	Carriages  int    // on each rail
	Grade      string // see Options.Grades
	Rails      int    // matched in a set

	Length            float64 // of a rail, track or shaft, in mm
	FirstEnd, LastEnd float64 // E and E′, from a rail's ends to the nearest holes
	Tapped            bool    // rail model T, bolted from below

	Bore1, Bore2 float64 // a coupling's
}
