package catalog

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const (
	maxFileBytes = 1 << 20 // the largest built-in file is under 20 kB
	maxFaults    = 20      // one wrong heading can fault every row below it
)

// Load returns the built-in catalogue with the CSV files of a folder laid over
// it, in the order of their names. A row with a new code adds a part. A row with
// a known code changes the cells that it fills, and a dash marks a figure as not
// on file. Each fault is reported with its file, line and column, and nothing is
// loaded until there are none.
func Load(dir string) (*Catalog, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, fmt.Errorf("catalogue folder: %w", err)
	}
	var files []*file
	var faults []error
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		switch extension := strings.ToLower(filepath.Ext(path)); {
		case entry.IsDir(), strings.HasPrefix(entry.Name(), "."), strings.HasPrefix(entry.Name(), "~"):
			// Editors and spreadsheets leave lock and backup files.
		case extension == ".csv", extension == ".tsv":
			f, err := readLocalFile(path)
			files, faults = append(files, f), append(faults, err)
		case slices.Contains([]string{".xlsx", ".xls", ".ods"}, extension) && !hasTextTwin(path):
			faults = append(faults, fmt.Errorf("%s: a workbook is not read: save it as CSV", path))
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	c, err := assemble(files)
	if err != nil {
		return nil, shorten(err)
	}
	return c, nil
}

func hasTextTwin(workbook string) bool {
	_, err := os.Stat(strings.TrimSuffix(workbook, filepath.Ext(workbook)) + ".csv")
	return err == nil
}

func readLocalFile(path string) (*file, error) {
	source, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	data, err := io.ReadAll(io.LimitReader(source, maxFileBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxFileBytes {
		return nil, fmt.Errorf("%s: larger than the limit of %d kB", path, maxFileBytes>>10)
	}
	return splitFile(path, data, true)
}

func shorten(err error) error {
	lines := strings.Split(err.Error(), "\n")
	if len(lines) <= maxFaults {
		return err
	}
	return fmt.Errorf("%s\nand %d more", strings.Join(lines[:maxFaults], "\n"), len(lines)-maxFaults)
}
