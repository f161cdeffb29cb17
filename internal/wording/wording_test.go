package wording

import (
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/nicksnyder/go-i18n/v2/i18n"
)

func TestNumbers(t *testing.T) {
	portuguese, english := Printer{Lang: Portuguese}, Printer{Lang: English}
	for x, want := range map[float64][2]string{
		17325.7: {"17.326", "17,326"}, 11.8227: {"11,82", "11.82"}, 0.81: {"0,81", "0.81"}, 0: {"0", "0"}, 250: {"250", "250"},
		999.96: {"1.000", "1,000"}, -1234567: {"-1.234.567", "-1,234,567"}, 0.00012345: {"0,0001234", "0.0001234"}, -1e-12: {"0", "0"},
		math.Inf(1): {"—", "—"},
	} {
		if got := [2]string{portuguese.Number(x), english.Number(x)}; got != want {
			t.Errorf("%v: got %q, want %q", x, got, want)
		}
	}
}

func TestAnArgumentStaysText(t *testing.T) {
	say := NewBook(fstest.MapFS{"messages/a.en.yaml": {Data: []byte(`
echo: "{a} and {b}"
rails: {one: "{n} rail", other: "{n} rails"}`)}}).In(English)
	for got, want := range map[string]string{
		say.T("echo", "a", "{b}", "b", 1500.0): "{b} and 1,500",
		say.Plural("rails", 1):                 "1 rail",
		say.Plural("rails", 2):                 "2 rails",
		say.List([]string{"a", "b", "c"}):      "a, b and c",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestMatch(t *testing.T) {
	for locale, want := range map[string]string{"en-US": English, "EN": English, "pt_BR": Portuguese, "pt": Portuguese, "es": "", "": ""} {
		if got := Match(locale); got != want {
			t.Errorf("%q: got %q, want %q", locale, got, want)
		}
	}
}

var (
	placeholder = regexp.MustCompile(`\{\w+\}`)
	literalKey  = regexp.MustCompile(`\.(?:T|Plural)\("([^"]+)"[,)]`)
)

func placeholders(m *i18n.Message) []string {
	return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(m.One+m.Other, -1))))
}

// Every package's messages are checked here, so that none can forget to.
func TestEveryMessageOfTheProjectExistsInEveryLanguage(t *testing.T) {
	books := 0
	err := filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && entry.Name() == "messages" {
			books++
			checkBook(t, filepath.Dir(path))
		}
		return err
	})
	if err != nil || books == 0 {
		t.Fatalf("found %d books: %v", books, err)
	}
}

func checkBook(t *testing.T, dir string) {
	printers, err := load(os.DirFS(dir))
	if err != nil {
		t.Errorf("%s: %v", dir, err)
		return
	}
	all := map[string]*i18n.Message{}
	for _, p := range printers {
		maps.Copy(all, p.messages)
	}
	for key, message := range all {
		for lang, p := range printers {
			if !p.Has(key) || !slices.Equal(placeholders(p.messages[key]), placeholders(message)) {
				t.Errorf("%s: %s is missing in %s, or has other arguments", dir, key, lang)
			}
		}
	}
	if filepath.Base(filepath.Dir(dir)) == "adapters" {
		shared, _ := filepath.Glob(filepath.Join(dir, "../internal/*/messages"))
		for _, path := range shared {
			printers, _ := load(os.DirFS(filepath.Dir(path)))
			maps.Copy(all, printers[English].messages)
		}
	}
	sources, _ := filepath.Glob(filepath.Join(dir, "*.go"))
	for _, source := range sources {
		code, _ := os.ReadFile(source)
		for _, match := range literalKey.FindAllStringSubmatch(string(code), -1) {
			if all[match[1]] == nil && !strings.HasSuffix(source, "_test.go") {
				t.Errorf("%s: there is no message %s", source, match[1])
			}
		}
	}
}
