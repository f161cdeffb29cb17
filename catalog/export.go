package catalog

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Export writes the built-in files into a folder, which it creates, as templates
// for Load, and returns their paths. With decimalComma they have semicolons and
// decimal commas, as a Brazilian spreadsheet expects. It writes nothing if one
// of them is already there.
func Export(dir string, decimalComma bool) ([]string, error) {
	files, err := builtInFiles()
	if err != nil {
		return nil, err
	}
	paths := make([]string, len(files))
	for i, f := range files {
		paths[i] = filepath.Join(dir, f.name)
		if _, err := os.Lstat(paths[i]); err == nil {
			return nil, fmt.Errorf("%s: %w; export into another folder", paths[i], fs.ErrExist)
		}
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return nil, err
	}
	for i, f := range files {
		data, err := f.template(decimalComma)
		if err == nil {
			err = os.WriteFile(paths[i], data, 0o644)
		}
		if err != nil {
			return nil, err
		}
	}
	return paths, nil
}

func (f *file) template(decimalComma bool) ([]byte, error) {
	// Without the byte-order mark Excel reads UTF-8 as Windows-1252.
	text := bytes.NewBufferString("\ufeff")
	out := csv.NewWriter(text)
	if decimalComma {
		out.Comma = ';'
	}
	records := [][]string{f.header.Cells}
	for _, row := range f.rows {
		cells := slices.Clone(row.Cells)
		for i, cell := range cells {
			whole, fraction, _ := strings.Cut(strings.TrimPrefix(cell, "-"), ".")
			if decimalComma && isDigits(whole) && isDigits(fraction) {
				cells[i] = strings.Replace(cell, ".", ",", 1)
			}
		}
		records = append(records, cells)
	}
	err := out.WriteAll(records)
	return text.Bytes(), err
}
