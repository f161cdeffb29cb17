package reading

// A tag is one thing that a word can mean, such as "rail" or "between". The
// vocabulary gives words their tags and the cues turn tags into slots.
type tag uint8

type tagSet [4]uint64

func (s *tagSet) add(t tag)      { s[t>>6] |= 1 << (t & 63) }
func (s *tagSet) has(t tag) bool { return s[t>>6]&(1<<(t&63)) != 0 }
func (s *tagSet) empty() bool    { return s[0]|s[1]|s[2]|s[3] == 0 }
func (s *tagSet) union(o *tagSet) {
	s[0], s[1], s[2], s[3] = s[0]|o[0], s[1]|o[1], s[2]|o[2], s[3]|o[3]
}
func (s *tagSet) meets(o *tagSet) bool {
	return s[0]&o[0]|s[1]&o[1]|s[2]&o[2]|s[3]&o[3] != 0
}
func (s *tagSet) holds(o *tagSet) bool {
	return o[0]&^s[0]|o[1]&^s[1]|o[2]&^s[2]|o[3]&^s[3] == 0
}

// grammarTags names the tags that the code acts on. All others belong to the cues.
var grammarTags []string

func grammar(name string) tag {
	grammarTags = append(grammarTags, name)
	return tag(len(grammarTags) - 1)
}

// vocabulary/README.md explains each of these.
var (
	// Numbers.
	tagAnd     = grammar("and")
	tagOr      = grammar("or")
	tagTo      = grammar("to")
	tagInto    = grammar("into")
	tagFrom    = grammar("from")
	tagPoint   = grammar("point")
	tagHalf    = grammar("half")
	tagArticle = grammar("article")
	tagMinus   = grammar("minus")
	tagPlus    = grammar("plus")
	tagTimes   = grammar("times")
	tagEvery   = grammar("every")
	tagWithin  = grammar("within")
	tagShy     = grammar("shy")

	// Sentences.
	tagFiller    = grammar("filler")
	tagOf        = grammar("of")
	tagIs        = grammar("is")
	tagLink      = grammar("link")
	tagJoint     = grammar("joint")
	tagWith      = grammar("with")
	tagFor       = grammar("for")
	tagNot       = grammar("not")
	tagWithout   = grammar("without")
	tagRather    = grammar("rather")
	tagFormer    = grammar("former")
	tagContinues = grammar("continues")
	tagQuestion  = grammar("question")
	tagOpener    = grammar("opener")
	tagLetter    = grammar("letter")
	tagShortened = grammar("shortened")

	// What is no quantity.
	tagLabel    = grammar("label")
	tagMonth    = grammar("month")
	tagAddress  = grammar("address")
	tagSignOff  = grammar("signoff")
	tagNumbered = grammar("numbered")

	// Amounts and changes.
	tagEach        = grammar("each")
	tagPerRail     = grammar("per_rail")
	tagPerCarriage = grammar("per_carriage")
	tagTotal       = grammar("total")
	tagOnly        = grammar("only")
	tagBody        = grammar("body")
	tagIncluded    = grammar("included")
	tagMore        = grammar("more")
	tagLess        = grammar("less")
	tagRaise       = grammar("raise")
	tagLower       = grammar("lower")
	tagChange      = grammar("change")
	tagOneWay      = grammar("one_way")
	tagRoundTrip   = grammar("round_trip")
	tagCentred     = grammar("centred")
	tagLathe       = grammar("lathe")

	// Words of the trade that the code also needs.
	tagLoad    = grammar("load")
	tagCentre  = grammar("cg")
	tagBetween = grammar("between")
	tagStrict  = grammar("strict")
	tagPlural  = grammar("shafts")
	tagAimed   = grammar("aimed")
	tagWant    = grammar("want")
	tagMounted = grammar("mounted")
	tagCompare = grammar("compare")
	tagGuide   = grammar("guide")
	tagLetterA = grammar("letter_a")

	tagClock      = grammar("clock")
	tagPeak       = grammar("peak")
	tagAt         = grammar("at")
	tagLeast      = grammar("least")
	tagOff        = grammar("off")
	tagGiveOrTake = grammar("give_or_take")
	tagHowMuch    = grammar("how_much")
	tagBears      = grammar("bears")
	tagFits       = grammar("fits")
	tagAccel      = grammar("accel")
	tagWork       = grammar("work")
	tagAuxiliary  = grammar("auxiliary")
	tagDwell      = grammar("dwell")
	// Facts about a quantity's surroundings, which no word carries.
	tagAfterSpeed  = grammar("@after_speed")
	tagAfterAt     = grammar("@at")
	tagStranger    = grammar("@stranger")
	tagCycling     = grammar("@cycling")
	tagUpright     = grammar("@vertical")
	tagAfterUnused = grammar("@after_unused")
	tagOffPart     = grammar("@off")
	tagBare        = grammar("@bare")
	tagNewtons     = grammar("@newtons")
	tagAfterForce  = grammar("@after_force")
	tagAfterLoad   = grammar("@after_load")
	tagAfterMove   = grammar("@after_move")
	tagAfterBore   = grammar("@after_bore")
	tagLoaded      = grammar("@loaded")
	tagDated       = grammar("@years")
	tagTilted      = grammar("@inclined")
	tagWhole       = grammar("@whole")
	tagAfterOf     = grammar("@of")
	tagAfterRails  = grammar("@after_rails")
	tagAfterCars   = grammar("@after_carriages")
)
