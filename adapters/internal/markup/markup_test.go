package markup

import (
	"html"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/eixo-bot/eixo/adapters/internal/adaptertest"
	"github.com/eixo-bot/eixo/conversations/reply"
)

func TestMain(m *testing.M) { adaptertest.Main(m) }

func TestSplittingLosesNothingAndCutsNoEscape(t *testing.T) {
	style := Style{Escape: html.EscapeString, EscapeCode: html.EscapeString, Limit: 50}
	letters := func(text string) string { return strings.Join(strings.Fields(text), "") }
	rapid.Check(t, func(t *rapid.T) {
		text := adaptertest.HostileText.Draw(t, "text")
		var shown strings.Builder
		for _, chunk := range style.Render(reply.Reply{Text: text}) {
			if Length(chunk.Text) > style.Limit || !utf8.ValidString(chunk.Text) {
				t.Fatalf("chunk %q", chunk.Text)
			}
			shown.WriteString(html.UnescapeString(chunk.Text))
		}
		if letters(shown.String()) != letters(clean(text)) {
			t.Fatalf("shown as %q", shown.String())
		}
	})
}

func TestALongCodeBlockIsFencedInEveryChunk(t *testing.T) {
	style := Style{EscapeCode: html.EscapeString, Limit: 16}
	chunks := style.Render(reply.Reply{Body: []reply.Block{{Kind: reply.Verbatim, Text: "a: 1\n  b\n  c: 2"}}})
	adaptertest.Equal(t, "chunks", chunks, []Chunk{{reply.Verbatim, "```\na: 1\n  b\n```"}, {reply.Verbatim, "```\n  c: 2\n```"}})
}

func TestLabel(t *testing.T) {
	for text, want := range map[string]string{
		"peça": "peça", "peças": "peç…", "😀😀": "😀😀", "😀😀a": "😀…", " \n\u00a0": "…", "a\n\x00\u202eb": "a b",
	} {
		adaptertest.Equal(t, text, Label(text, 4), want)
	}
}

func TestALongComparisonGivesItsHeaderOnce(t *testing.T) {
	table := reply.Block{Kind: reply.Table, Header: []string{"", "OBR-A 25 E", "OBR-A 30 E"}}
	for range fewRows {
		table.Rows = append(table.Rows, []string{"Capacidade dinâmica (kgf)", "2.648", "3.874"})
	}
	table.Rows = append(table.Rows, []string{"Graxeira", "", "G-M6"})
	style := Style{Escape: html.EscapeString, Bold: "*", Limit: 1000}
	adaptertest.Equal(t, "text", style.Render(reply.Reply{Body: []reply.Block{table}})[0].Text,
		"*OBR-A 25 E · OBR-A 30 E*\n"+strings.Repeat("*Capacidade dinâmica (kgf):* 2.648 · 3.874\n", fewRows)+"*Graxeira:* – · G-M6")
}
