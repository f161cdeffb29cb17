package terminal

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/term"
	"golang.org/x/text/encoding/unicode"

	"github.com/eixo-bot/eixo/conversations"
	"github.com/eixo-bot/eixo/conversations/reply"
)

// echo chats with a bot that answers with the message, and returns the output.
func echo(t *testing.T, input string, asJSON bool, answer reply.Reply) string {
	t.Helper()
	var out bytes.Buffer
	err := Chat(Config{In: strings.NewReader(input), Out: &out, JSON: asJSON, Converse: func(m conversations.Message) (reply.Reply, error) {
		if len(m.Files) > 0 {
			t.Errorf("piped text read the file %s", m.Files[0].Name)
		}
		answer.Text = m.Text
		return answer, nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func texts(t *testing.T, input string) []string {
	t.Helper()
	var all []string
	for line := range strings.Lines(echo(t, input, true, reply.Reply{})) {
		var r reply.Reply
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		all = append(all, r.Text)
	}
	return all
}

func TestJSONAnswersEveryLineHoweverItWasSaved(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("régua\r\n\r\n/file terminal.go\r\n")
	for _, input := range []string{"régua\n\n/file terminal.go", "\uFEFFrégua\r\n\r\n/file terminal.go\r\n", "r\xe9gua\n\n/file terminal.go\n", utf16} {
		if got := texts(t, input); !slices.Equal(got, []string{"régua", "", "/file terminal.go"}) {
			t.Errorf("%q: got %q", input, got)
		}
	}
}

func TestAHugeLineIsCutButStillTooLong(t *testing.T) {
	got := texts(t, strings.Repeat("é", 3<<20)+"\nnext\n")
	if n := utf8.RuneCountInString(got[0]); len(got) != 2 || n <= conversations.MaxMessageLength || n > keptBytes || got[1] != "next" {
		t.Errorf("%d replies, the first of %d characters", len(got), n)
	}
}

func TestChoicesAreNumberedAndMarkedWhileANumberIsAsked(t *testing.T) {
	r := reply.Reply{Choices: []reply.Choice{{Label: "Yes"}, {Label: "No"}}}
	for asking, want := range map[bool]string{false: "[1] Yes  [2] No", true: "[#1] Yes  [#2] No"} {
		r.AwaitsNumber = asking
		if got := echo(t, "a\x1b[2Jb\n", false, r); !strings.Contains(got, want) || strings.Contains(got, "\x1b") {
			t.Errorf("asking %v: %q", asking, got)
		}
	}
}

func TestLongLinesBreakAtSpaces(t *testing.T) {
	if got := wrapped("régua de 1.200 mm em aço\ncurta\nsem-espaço-nenhum", 12); got != "régua de\n  1.200 mm\n  em aço\ncurta\nsem-espaço-nenhum" {
		t.Errorf("got %q", got)
	}
}

func TestAnAttachmentNeverOverwritesAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, data := range []string{"first", "second"} {
		echo(t, "pdf\n", false, reply.Reply{Attachments: []reply.Attachment{{Name: "../report.pdf", Data: []byte(data)}}})
	}
	first, _ := os.ReadFile("report.pdf")
	second, _ := os.ReadFile("report-2.pdf")
	if string(first) != "first" || string(second) != "second" {
		t.Errorf("got %q and %q", first, second)
	}
}

func TestEditingHistoryAndPaste(t *testing.T) {
	const left, up, paste, endPaste = "\x1b[D", "\x1b[A", "\x1b[200~", "\x1b[201~"
	keys := "oops\x03gua" + left + "i\r" + up + " 5 kg\r" + paste + "Bom dia\r300 kg" + endPaste + "\r"
	terminal := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{&interrupts{Reader: strings.NewReader(keys)}, io.Discard}, prompt)
	for _, want := range []string{"guia", "guia 5 kg", "Bom dia\n300 kg"} {
		if got, err := readMessage(terminal); got != want || err != nil {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
}
