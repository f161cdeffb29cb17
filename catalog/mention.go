package catalog

// MentionKind says how much of a part number a mention is.
type MentionKind string

// The kinds of mention.
const (
	// MentionExact is one part on file: Part. It is another maker's when
	// Part.Maker says so.
	MentionExact MentionKind = "exact"
	// MentionAmbiguous is a code that stops short of telling Candidates apart,
	// such as "FSKW2525".
	MentionAmbiguous MentionKind = "ambiguous"
	// MentionUnknown has the shape of a code but is not on file. Candidates are
	// the nearest real ones, nearest first; there may be none.
	MentionUnknown MentionKind = "unknown"
	// MentionSize is a guide's series and size without a model, such as
	// "OBR-A 25" or "HGH25". Candidates are its carriages.
	MentionSize MentionKind = "size"
	// MentionSeries is a series alone, such as "MSA". Candidates are its parts.
	MentionSeries MentionKind = "series"
)

// Mention is a part number, or the start of one, found in a text.
type Mention struct {
	Start, End int // byte offsets in the text, options included
	Kind       MentionKind
	Part       *Part // only for MentionExact
	Candidates []*Part

	// What the code says of itself, whatever its kind.
	Family Family
	Series string  // as Part.Series spells it
	Size   float64 // 0 for MentionSeries
	Maker  string  // "" for OBR

	// Notes are about the code as typed: a catalogue's misprint, or a code that a
	// catalogue names but has in no table. The part's own notes are in Part.
	Notes []Note

	// Order holds the options, length or bores that follow an exact code; it is
	// nil when none do. It is as typed: see Order.Check.
	Order *Order
}
