// Package probe walks a decision table with inputs that, between them, take
// every path through it.
//
// It starts with every variable undecided and decides one only when a row
// cannot be settled without it, trying each value on and between the edges
// that the remaining rows draw. A table of thresholds is thus covered exactly,
// and one of arithmetic over several variables is sampled.
package probe

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/rules/internal/formula"
)

// Row is a condition and its result, which is nil when it is not a formula.
type Row struct{ When, Use *formula.Formula }

// Budget is the work that walks may still do, in formula nodes evaluated.
type Budget int

// Walk says what to walk, and whom to tell. The inputs that it passes are
// valid only during the call, and hold formula.Undecided where any value does.
type Walk struct {
	Rows []Row
	// Optional reports whether a variable may be absent.
	Optional func(name string) bool

	Win       func(row int, in formula.Values)
	Undefined func(row int, in formula.Values)
	Gap       func(in formula.Values)
}

type walker struct {
	Walk
	budget  *Budget
	in      formula.Values
	ahead   [][]formula.Variable // what each row and those after it read
	visited map[string]bool
	roots   map[*formula.Edge][]float64 // of the edges that read one variable
}

// Run walks the table, and reports whether the budget let it finish.
func (w Walk) Run(budget *Budget) bool {
	k := &walker{
		Walk: w, budget: budget, in: formula.Values{}, ahead: make([][]formula.Variable, len(w.Rows)+1),
		visited: map[string]bool{}, roots: map[*formula.Edge][]float64{},
	}
	for i, r := range slices.Backward(w.Rows) {
		k.ahead[i] = slices.Clip(k.ahead[i+1])
		for _, f := range r.formulas() {
			for _, v := range f.Reads {
				if !formula.Has(k.ahead[i], v.Name) {
					k.ahead[i] = append(k.ahead[i], v)
					k.in[v.Name] = formula.Undecided
				}
			}
		}
	}
	k.enter(0)
	return *budget > 0
}

func (r Row) formulas() []*formula.Formula {
	if r.Use == nil {
		return []*formula.Formula{r.When}
	}
	return []*formula.Formula{r.When, r.Use}
}

// What remembering a state and setting a variable cost, in nodes.
const (
	keyCost = 20
	setCost = 5
)

func (k *walker) spend(cost int) bool {
	*k.budget -= Budget(cost)
	return *k.budget > 0
}

// enter goes on at a row, unless an earlier input reached it with the same
// values for all that is read from there on.
func (k *walker) enter(row int) {
	if row == len(k.Rows) {
		k.Gap(k.in)
		return
	}
	var key strings.Builder
	fmt.Fprint(&key, row)
	for _, v := range k.ahead[row] {
		fmt.Fprint(&key, "|", k.in[v.Name])
	}
	if k.spend(keyCost*(1+len(k.ahead[row]))) && !k.visited[key.String()] {
		k.visited[key.String()] = true
		k.settle(row)
	}
}

func (k *walker) settle(row int) {
	when := k.Rows[row].When
	if !k.spend(when.Size) {
		return
	}
	switch when.Holds(k.in) {
	case formula.True:
		k.win(row)
	case formula.False:
		k.enter(row + 1)
	default:
		if !k.branch(when, k.Rows[row:], func() { k.settle(row) }) {
			k.Undefined(row, k.in)
		}
	}
}

func (k *walker) win(row int) {
	use := k.Rows[row].Use
	if use == nil || k.spend(use.Size) && !k.branch(use, k.Rows[row:row+1], func() { k.win(row) }) {
		k.Win(row, k.in)
	}
}

// branch calls next with each telling value of the formula's first undecided
// variable, and reports whether it has one.
func (k *walker) branch(f *formula.Formula, rows []Row, next func()) bool {
	i := slices.IndexFunc(f.Reads, k.undecided)
	if i < 0 {
		return false
	}
	v := f.Reads[i]
	for _, value := range k.values(v, rows) {
		if !k.spend(setCost) {
			break
		}
		k.in[v.Name] = value
		next()
	}
	k.in[v.Name] = formula.Undecided
	return true
}

func (k *walker) undecided(v formula.Variable) bool {
	x, ok := k.in[v.Name].(float64)
	return ok && math.IsNaN(x)
}
