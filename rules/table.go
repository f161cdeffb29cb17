package rules

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/eixo-bot/eixo/internal/wording"
	"github.com/eixo-bot/eixo/rules/internal/formula"
)

// Row is a row as its author wrote it.
type Row struct {
	When string
	// Use is a formula, a word, a list in brackets or "refuse". Advice has none.
	Use   string
	Range []float64
	Note  Note
}

// Equal reports whether the rows say the same.
func (r Row) Equal(other Row) bool { return r.key() == other.key() }

func (r Row) key() string {
	if x, err := strconv.ParseFloat(r.Use, 64); err == nil {
		r.Use = fmt.Sprint(x) // 2.0 is 2
	}
	key := fmt.Sprintf("%q %q %v", r.When, r.Use, r.Range)
	for _, lang := range wording.Languages {
		key += " " + strconv.Quote(r.Note.In(lang))
	}
	return key
}

const refuse = "refuse"

type row struct {
	Row
	when          *formula.Formula
	use           *formula.Formula // nil for a refusal, a list or advice
	list          []string
	whenAt, useAt place
}

type table struct {
	*declaration
	rows []row
	at   place
}

func (t *table) decide(in Inputs) (Decision, *Finding) {
	for i := range t.rows {
		switch t.rows[i].when.Holds(in) {
		case formula.True:
			return t.result(i, in)
		case formula.Unknown:
			return Decision{}, t.undefined(i, in)
		}
	}
	return Decision{}, t.gap(in)
}

func (t *table) result(i int, in Inputs) (Decision, *Finding) {
	r := &t.rows[i]
	d := Decision{Table: t.name, Row: i + 1, When: r.When, List: r.list, Range: r.Range, Note: r.Note, SafeLow: t.safeLow}
	switch {
	case r.use == nil:
		d.Refused = r.Use == refuse
	case r.use.Kind == formula.Word:
		if d.Text = r.use.Word(in); !slices.Contains(t.words, d.Text) {
			return Decision{}, t.unusable(i, in, "result_word", "words", strings.Join(t.words, ", "))
		}
	default:
		d.Number = r.use.Number(in)
		if code, low, high := t.objection(d.Number, r.Range); code != "" {
			return Decision{}, t.unusable(i, in, code, "value", plain(d.Number), "low", plain(low), "high", plain(high))
		}
	}
	return d, nil
}

// objection returns the code of what is wrong with a result, if anything is,
// and the bounds that it breaks.
func (t *table) objection(x float64, span []float64) (code string, low, high float64) {
	slack := 1e-9 * math.Abs(x) // so that 0.1 + 0.2 is within [0.1, 0.3]
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return "result_undefined", 0, 0
	case x < 0 && t.min >= 0, x == 0 && !t.zero:
		return "result_not_positive", 0, 0
	case span != nil && (x+slack < span[0] || x-slack > span[1]):
		return "result_outside_range", span[0], span[1]
	case x+slack < t.min:
		return "result_too_low", t.min, 0
	case x-slack > t.max:
		return "result_too_high", 0, t.max
	case t.whole && x != math.Trunc(x):
		return "result_not_whole", 0, 0
	}
	return "", 0, 0
}

func (t *table) gap(in Inputs) *Finding {
	return t.at.finding("gap", "table", t.name, "input", describe(in, t.readsUpTo(len(t.rows)-1)))
}

func (t *table) undefined(i int, in Inputs) *Finding {
	r := t.rows[i]
	return r.whenAt.finding("condition_undefined", "table", t.name, "row", i+1, "input", describe(in, r.when.Reads))
}

func (t *table) unusable(i int, in Inputs, code string, args ...any) *Finding {
	r := t.rows[i]
	return r.useAt.finding(code, append(args, "table", t.name, "row", i+1, "input", describe(in, r.use.Reads))...)
}

// readsUpTo returns the variables of the conditions as far as row i.
func (t *table) readsUpTo(i int) []formula.Variable {
	var reads []formula.Variable
	for _, r := range t.rows[:i+1] {
		for _, v := range r.when.Reads {
			if !formula.Has(reads, v.Name) {
				reads = append(reads, v)
			}
		}
	}
	return reads
}

// describe writes the values of the variables as a message would set them.
func describe(in Inputs, variables []formula.Variable) string {
	var pairs []string
	for _, v := range variables {
		value := in[v.Name]
		number, isNumber := value.(float64)
		switch {
		case isNumber && math.IsNaN(number):
		case isNumber:
			pairs = append(pairs, v.Name+"="+plain(number))
		case value == nil && v.Kind == formula.Number:
			pairs = append(pairs, v.Name+"="+plain(v.Unstated))
		case value == nil || value == "":
			pairs = append(pairs, v.Name+`=""`)
		default:
			pairs = append(pairs, fmt.Sprint(v.Name, "=", value))
		}
	}
	return strings.Join(pairs, " ")
}

// plain writes a number as a rules file does, without rounding noise.
func plain(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }
