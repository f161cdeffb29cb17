package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const orderList = "Pedido 4812\nCódigo;Qtde\nbk15;2\nHGH25CA;4\nOBR-A 15 E SS Y;1\nXYZ9;3\n"

func TestPartsPrintsOneArrayAndItsRemarksApart(t *testing.T) {
	status, stdout, stderr := runBot(t, "", "parts", "--json", write(t, "list.csv", orderList))
	type item struct {
		Status, Part string
		Quantity     float64
	}
	var got []item
	if err := json.Unmarshal([]byte(stdout), &got); err != nil || status != 0 {
		t.Fatalf("exit %d, %v: %s%s", status, err, stdout, stderr)
	}
	want := []item{{"ok", "BK15", 2}, {"equivalent", "OBR-A 25 S", 4}, {"invalid", "OBR-A 15 E", 1}, {"unknown", "", 3}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if !strings.Contains(stderr, "Pedido 4812") {
		t.Errorf("the title was dropped in silence: %q", stderr)
	}
}

func TestPartsWritesAWorkbookThatItReadsBack(t *testing.T) {
	out := filepath.Join(t.TempDir(), "checked.xlsx")
	if status, _, stderr := runBot(t, "", "parts", "--out", out, write(t, "list.csv", orderList)); status != 0 {
		t.Fatalf("exit %d: %s", status, stderr)
	}
	if _, stdout, _ := runBot(t, "", "parts", "--lang", "en", out); !strings.Contains(stdout, "4 × HGH25CA → OBR-A 25 S") || !strings.Contains(stdout, "4 items") {
		t.Errorf("read back:\n%s", stdout)
	}
}

func TestPartsRefusesWithTheCauseAndKeepsTheList(t *testing.T) {
	list := write(t, "list.csv", orderList)
	for cause, args := range map[string][]string{
		"absent.csv": {filepath.Join(t.TempDir(), "absent.csv")},
		"empty":      {write(t, "blank.csv", "")},
		".xlsx":      {"--out", filepath.Join(t.TempDir(), "checked.pdf"), list},
		"list":       {"--out", list, list},
	} {
		status, stdout, stderr := runBot(t, "", append([]string{"parts", "--lang", "en"}, args...)...)
		if status != 2 || stdout != "" || !strings.Contains(stderr, cause) {
			t.Errorf("%v: exit %d, %q, %q", args, status, stdout, stderr)
		}
	}
	if kept, err := os.ReadFile(list); err != nil || string(kept) != orderList {
		t.Errorf("the list became %q, %v", kept, err)
	}
}
