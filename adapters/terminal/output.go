package terminal

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/eixo-bot/eixo/conversations/reply"
)

// printable drops control characters, so that quoted text cannot drive the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return -1
		}
		return r
	}, text)
}

// wrapped breaks long lines at spaces. A width of 0 leaves them whole.
func wrapped(text string, width int) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		rest := []rune(line)
		for width > 0 && len(rest) > width {
			at := strings.LastIndex(string(rest[:width]), " ")
			if at <= 2 {
				break
			}
			head := string(rest[:width])[:at]
			out.WriteString(head + "\n")
			rest = append([]rune(" "), rest[len([]rune(head)):]...)
		}
		out.WriteString(string(rest))
	}
	return out.String()
}

// choices numbers the buttons. While a number would answer the question, they
// are picked as "#1".
func (c *chat) choices(r reply.Reply) string {
	const width = 78
	mark := ""
	if r.AwaitsNumber {
		mark = "#"
	}
	var out strings.Builder
	column := width
	for i, choice := range r.Choices {
		item := fmt.Sprintf("[%s%d] %s", mark, i+1, printable(choice.Label))
		length := len([]rune(item))
		if column+length > width {
			out.WriteString("\n")
			column = 0
		} else {
			out.WriteString("  ")
		}
		out.WriteString(item)
		column += length + 2
	}
	if out.Len() > 0 && r.AwaitsNumber {
		out.WriteString("\n" + c.say.T("number_or_choice"))
	}
	if out.Len() > 0 {
		out.WriteString("\n")
	}
	return out.String()
}

// save writes attachments to the working folder, and says where.
func (c *chat) save(attachments []reply.Attachment) string {
	var out strings.Builder
	for _, a := range attachments {
		if name, err := saveAsNew(filepath.Base(a.Name), a.Data); err != nil {
			fmt.Fprintln(&out, c.say.T("unsaved", "cause", err.Error()))
		} else {
			fmt.Fprintln(&out, c.say.T("saved", "name", printable(name)))
		}
	}
	return out.String()
}

// saveAsNew numbers the name rather than overwrite a file.
func saveAsNew(wanted string, data []byte) (string, error) {
	extension := filepath.Ext(wanted)
	name := wanted
	for n := 2; ; n++ {
		f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
		if errors.Is(err, fs.ErrExist) {
			name = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(wanted, extension), n, extension)
			continue
		}
		if err != nil {
			return "", err
		}
		_, err = f.Write(data)
		return name, errors.Join(err, f.Close())
	}
}
