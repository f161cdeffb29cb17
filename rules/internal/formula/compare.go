package formula

import (
	"math"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
)

var orders = map[string]func(a, b float64) bool{
	"==": func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
	"<":  func(a, b float64) bool { return a < b },
	"<=": func(a, b float64) bool { return a <= b },
	">":  func(a, b float64) bool { return a > b },
	">=": func(a, b float64) bool { return a >= b },
}

var wordTests = map[string]func(a, b string) bool{
	"==":         func(a, b string) bool { return a == b },
	"!=":         func(a, b string) bool { return a != b },
	"contains":   strings.Contains,
	"startsWith": strings.HasPrefix,
	"endsWith":   strings.HasSuffix,
}

func (c *compiler) compare(operator string, left term, node ast.Node) term {
	if name, bare := node.(*ast.IdentifierNode); bare && left.variable != nil && slices.Contains(left.variable.Words, name.Value) {
		return c.fail(start(node), "unquoted", "word", name.Value)
	}
	if left.kind == Condition {
		return c.fail(start(node), "compared_conditions")
	}
	right := c.compileAs(node, left.kind)
	if left.kind == Word {
		if left.variable != nil {
			c.checkWords(right, *left.variable)
		}
		if right.variable != nil {
			c.checkWords(left, *right.variable)
		}
		return testWords(wordTests[operator], left, right)
	}
	c.edge(left, right)
	test, a, b := orders[operator], left.number, right.number
	return term{kind: Condition, holds: func(in Values) Truth {
		x, y := a(in), b(in)
		if math.IsNaN(x) || math.IsNaN(y) {
			return Unknown
		}
		return truth(test(x, y))
	}}
}

func testWords(test func(a, b string) bool, left, right term) term {
	a, b := left.word, right.word
	return term{kind: Condition, holds: func(in Values) Truth {
		x, y := a(in), b(in)
		if x == UnknownWord || y == UnknownWord {
			return Unknown
		}
		return truth(test(x, y))
	}}
}

// search compiles contains, startsWith and endsWith.
func (c *compiler) search(n *ast.BinaryNode) term {
	left, right, test := c.compileAs(n.Left, Word), c.compileAs(n.Right, Word), wordTests[n.Operator]
	if v := left.variable; v != nil && v.Words != nil {
		for _, piece := range right.literals {
			if !slices.ContainsFunc(v.Words, func(word string) bool { return test(word, piece.Value) }) {
				c.unknownWord(piece, *v)
			}
		}
	}
	return testWords(test, left, right)
}

// member compiles "x in [a, b]" as "x == a || x == b".
func (c *compiler) member(n *ast.BinaryNode) term {
	if span, ok := n.Right.(*ast.BinaryNode); ok && span.Operator == ".." {
		return c.fail(start(span), "span", "name", n.Left.String(), "low", span.Left.String(), "high", span.Right.String())
	}
	list, ok := n.Right.(*ast.ArrayNode)
	if !ok || len(list.Nodes) == 0 {
		return c.fail(start(n.Right), "want_list")
	}
	left := c.compile(n.Left)
	c.size += left.size * len(list.Nodes)
	if left.variable == nil || !left.variable.Whole {
		c.checkCommas(list.Nodes)
	}
	result := c.compare("==", left, list.Nodes[0])
	for _, item := range list.Nodes[1:] {
		result = join(result, c.compare("==", left, item), True)
	}
	return result
}
