package terminal

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/eixo-bot/eixo/conversations"
)

// keptBytes is enough of a line for the dialog to see that it is too long.
const keptBytes = utf8.UTFMax * (conversations.MaxMessageLength + 1)

// plainLines reads one message to a line, in bounded memory. It takes UTF-16
// and Windows-1252 too, which is what a redirect gives on Windows.
func plainLines(in io.Reader) func() (string, error) {
	source := bufio.NewReader(in)
	var lines *bufio.Reader
	return func() (string, error) {
		if lines == nil {
			lines = source
			if first, _ := source.Peek(1); len(first) == 1 && first[0] >= 0xFE {
				lines = bufio.NewReader(transform.NewReader(source, unicode.BOMOverride(transform.Nop)))
			}
		}
		var line []byte
		for more := true; more; {
			piece, isPrefix, err := lines.ReadLine()
			if err != nil && line == nil {
				return "", err
			}
			line, more = append(line, piece[:min(len(piece), keptBytes-len(line))]...), isPrefix
		}
		if line = bytes.TrimPrefix(line, []byte("\uFEFF")); !utf8.Valid(line) {
			return charmap.Windows1252.NewDecoder().String(string(line))
		}
		return string(line), nil
	}
}

// editor reads messages with line editing and history.
type editor struct {
	in, out  int
	terminal *term.Terminal
}

func newEditor(in io.Reader, out io.Writer) (*editor, bool) {
	keyboard, isFile := in.(*os.File)
	screen, alsoFile := out.(*os.File)
	if !isFile || !alsoFile || !term.IsTerminal(int(keyboard.Fd())) || !term.IsTerminal(int(screen.Fd())) {
		return nil, false
	}
	both := struct {
		io.Reader
		io.Writer
	}{&interrupts{Reader: in}, out}
	return &editor{int(keyboard.Fd()), int(screen.Fd()), term.NewTerminal(both, prompt)}, true
}

const prompt = "> "

// interrupts makes Ctrl-C clear a half-typed line, as a shell does. On an empty
// line it still ends the conversation.
type interrupts struct {
	io.Reader
	typing bool
}

func (i *interrupts) Read(keys []byte) (int, error) {
	const ctrlC, ctrlU = 3, 21
	n, err := i.Reader.Read(keys)
	for at, key := range keys[:n] {
		if key == ctrlC && i.typing {
			keys[at] = ctrlU
		}
		i.typing = key != ctrlC && key != '\r' && key != '\n'
	}
	return n, err
}

// width is the screen's, or 0 when it is not known.
func (e *editor) width() int {
	width, _, _ := term.GetSize(e.out)
	return max(width, 0)
}

// read holds the terminal in raw mode only while it waits, so that a crash or
// a log line finds it as it was.
func (e *editor) read() (string, error) {
	state, err := term.MakeRaw(e.in)
	if err != nil {
		return "", err
	}
	defer func() { _ = term.Restore(e.in, state) }()
	if width, height, err := term.GetSize(e.out); err == nil && width > 0 {
		_ = e.terminal.SetSize(width, height) // the old size only wraps less well
	}
	e.terminal.SetBracketedPasteMode(true)
	defer e.terminal.SetBracketedPasteMode(false)
	return readMessage(e.terminal)
}

// readMessage joins the lines of a paste, such as a customer's e-mail, into one
// message, which Enter then sends.
func readMessage(terminal *term.Terminal) (string, error) {
	defer terminal.SetPrompt(prompt)
	var lines []string
	for {
		line, err := terminal.ReadLine()
		lines = append(lines, line)
		if !errors.Is(err, term.ErrPasteIndicator) {
			return strings.TrimSpace(strings.Join(lines, "\n")), err
		}
		terminal.SetPrompt("  ")
	}
}
