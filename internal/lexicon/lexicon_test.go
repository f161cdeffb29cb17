package lexicon

import (
	"strings"
	"testing"
)

func TestRead(t *testing.T) {
	l := New(map[string]string{
		"seal":     "vedação, seal",
		"preload":  "pré-carga, preload",
		"load":     "carga",
		"accuracy": "precisão",
		"ordinary": "preciso",
		"play":     "folga",
		"support":  "mancal",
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
