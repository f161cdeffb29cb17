package lexicon

import (
	"strings"
	"testing"

	"github.com/eixo-bot/eixo/internal/wording"
)

func TestRead(t *testing.T) {
	l := New(map[string]string{
		"seal":     "vedação, seal",
		"preload":  "pré-carga, preload",
		"load":     "carga",
		"accuracy": "precisão",
		"ordinary": "preciso",
		"play":     "folga",
		"support":  "mancal, sem mancais",
		"nipple":   "grease nipple",
	})
	for message, want := range map[string]string{
		"VEDAÇÕES":                  "seal",
		"vedac\u0327a\u0303o":       "seal",
		"seals and mancais":         "seal support",
		"pre carga ou carga?":       "preload load",
		"grease nipples":            "nipple",
		"vedacoa":                   "seal",
		"vedaco, prelooad, preloed": "seal preload",
		"preciso de uma folha":      "ordinary",
		"reload":                    "",
		"precisao":                  "accuracy",
	} {
		if got := strings.Join(l.Read(message).Under(""), " "); got != want {
			t.Errorf("%q names %q, want %q", message, got, want)
		}
	}
}

func TestNumbersAreWordsOfTheirOwn(t *testing.T) {
	got := strings.Join(split("Ø25mm, M8; 1.500,5kgf. 2×3"), "|")
	if want := "25|mm|m|8|1.500,5|kgf|2|3"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNumber(t *testing.T) {
	for text, want := range map[string][2]float64{ // in Portuguese, and in English
		"1.500": {1500, 1.5}, "1,500": {1.5, 1500}, "0.750": {0.75, 0.75}, "2,5": {2.5, 2.5},
		"1.234,5": {1234.5, 1234.5}, "1,234,567": {1234567, 1234567}, "12 000": {12000, 12000}, "−3": {-3, -3},
	} {
		for i, lang := range wording.Languages {
			if got, ok := Number(text, lang); !ok || got != want[i] {
				t.Errorf("%q in %s is %v, want %v", text, lang, got, want[i])
			}
		}
	}
	if x, ok := Number("1.2.3", wording.English); ok {
		t.Errorf("1.2.3 is %v", x)
	}
}
