// Package spelling finds the name that a misspelt one was meant to be.
package spelling

import (
	"strings"

	"github.com/hbollon/go-edlib"
)

const longestName = 60

// english gives the name that a Portuguese word stands for, since names in a
// rules file are English and most of its authors are not.
var english = map[string]string{
	"tabelas": "tables", "exemplos": "examples", "quando": "when", "se": "when", "if": "when",
	"usar": "use", "valor": "use", "value": "use", "then": "use", "faixa": "range", "nota": "note",
	"verdadeiro": "true", "sempre": "true", "else": "true", "recusar": "refuse",
	"velocidade": "speed_m_min", "carga": "load_n", "curso": "stroke_mm", "dureza": "hardness_hrc",
	"temperatura": "temperature_c", "vibracao": "vibration", "vibração": "vibration",
	"maquina": "machine", "máquina": "machine", "ambiente": "environment",
	"nenhuma": "none", "leve": "light", "moderada": "moderate", "forte": "strong", "heavy": "strong",
	"limpo": "clean", "sujo": "dirty", "guia": "guide", "fuso": "screw", "fd": "fh", "fct": "fc", "pt": "pt-BR",
}

// Nearest returns the name closest to typed, or "" when none is close. Of two
// that are equally close it returns the first.
func Nearest(typed string, names []string) string {
	if typed == "" || len(typed) > longestName {
		return ""
	}
	typed = strings.ToLower(typed)
	best, least := "", 2*(1+len(typed)/4)+1
	for _, name := range names {
		if english[typed] == name {
			return name
		}
		// Distances are doubled, so that a name without its unit ranks
		// between an exact match and a slip of one letter.
		lower := strings.ToLower(name)
		distance := 2 * edlib.OSADamerauLevenshteinDistance(typed, lower)
		if stem, _, _ := strings.Cut(lower, "_"); distance > 0 && strings.HasPrefix(typed+"_", stem+"_") {
			distance = min(distance, 2*(1+len(typed)/4))
		}
		if strings.HasPrefix(lower, typed+"_") {
			distance = 1
		}
		if distance < least {
			best, least = name, distance
		}
	}
	return best
}
