package catalog

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func loadFile(t *testing.T, name, text string) (*Catalog, error) {
	t.Helper()
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(dir)
}

func mustLoad(t *testing.T, name, text string) *Catalog {
	t.Helper()
	c, err := loadFile(t, name, text)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestLoadFillsAHoleHoweverTheFileIsSaved(t *testing.T) {
	const clean = "code,dynamic (kgf),static (kgf),MR (kgf·m),L (mm)\nMSB 20 S,1390,2360,24,67.5\n"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, ",", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String("Código;dynamic (kgf);static (kgf);MR (kgf·m);L\r\nMSB 20 S;1.390;2.360;24;67,5\r\n")
	version := mustLoad(t, "guides.csv", clean).Version()
	for name, text := range map[string]string{
		"guides.csv":            clean,
		"guides-bom.CSV":        "\ufeff" + clean,
		"Guides UTF-16.tsv":     utf16,
		"guides_windows.csv":    windows,
		"guides-title.csv":      "Ratings from sales, March\n\n,,,,\n" + clean + "\n,,,,\n",
		"guides-headings.csv":   " CODE , Dynamic_KGF ,STATIC [kgf],mr (kgf.m),l_mm,comment\nmsb20s,\"1,390\",2360.0,24,67.5,by phone\n",
		"guides-cells.csv":      "code;dynamic (kgf);static (kgf);MR (kgf·m);L;flanged;Obs.\nMSB 20 S;1 390 kgf;2,36E+03;24;67,5 mm;NO;#1?\n",
		"named-for-no-kind.csv": clean,
	} {
		t.Run(name, func(t *testing.T) {
			c := mustLoad(t, name, text)
			g := c.Part("MSB 20 S").Guide()
			if !near(g.Dynamic.value, 1390*9.80665) || !near(g.Roll.value, 24*9.80665) || g.Pitch.known || g.Length != 67.5 || g.Width != 42 {
				t.Errorf("got %+v", g)
			}
			if g.Code != "MSB 20 S" || !g.Local || !slices.Equal(noteCodes(g.Part), []string{"local_data"}) || !strings.HasSuffix(g.Source, name) {
				t.Errorf("code %s, notes %v, source %s", g.Code, noteCodes(g.Part), g.Source)
			}
			if c.Version() != version || version == Default().Version() {
				t.Errorf("version %s; the clean file's is %s", c.Version(), version)
			}
		})
	}
	if Default().Part("MSB 20 S").Guide().Dynamic.known {
		t.Error("Load changed the built-in catalogue")
	}
}

const newGuideHeader = "code,flanged,carriage,H,W,L,B,C,W1,H1,P,dynamic (kN),static (kN),maker\n"

func TestLoadAddsParts(t *testing.T) {
	c := mustLoad(t, "guides.csv", newGuideHeader+
		"obr-a 40 e,yes,standard,54,110,125,90,70,40,33,90,60,85,\n"+
		"SHS25C,yes,standard,36,70,92,57,45,23,20,60,31.7,52.4,THK\n"+
		"XYZ 25 F,yes,standard,36,70,80,57,45,23,22,60,20,30,Acme\n")
	found := c.Find("obra40e, SHS25C2SS+1000L e xyz25f")
	if len(found) != 3 || found[0].Part.Guide().Dynamic != onFile(60000) || found[0].Part.Code != "OBR-A 40 E" || found[1].Maker != "THK" {
		t.Fatalf("found %+v", found)
	}
	if got := summarise(c.Equivalents(found[2].Part)); got != "OBR-A 25 E" {
		t.Errorf("equivalents: %s", got)
	}
	at := slices.Index(c.Guides(), found[0].Part.Guide())
	if c.Guides()[at-1].Size != 35 || c.Guides()[at+1].Size != 45 {
		t.Error("the new size is out of order")
	}
}

func TestLoadChangesOptionsAndLimits(t *testing.T) {
	c := mustLoad(t, "seals.csv", "guides,KK\nOBR-A 55,9\n")
	if got, _ := (Order{Part: c.Part("OBR-A 55 E"), Seal: "KK"}).CarriageLength(); got != 175.7 {
		t.Errorf("length with the new seal: %v", got)
	}
	c = mustLoad(t, "seals.csv", "guides,KK\nOBR-B 25,-\n")
	if len((Order{Part: c.Part("OBR-B 25 E"), Seal: "KK"}).Check()) != 1 || len((Order{Part: c.Part("OBR-A 25 E"), Seal: "KK"}).Check()) != 0 {
		t.Error("a dash does not withdraw the seal from OBR-B 25 alone")
	}
	c = mustLoad(t, "guides.csv", "code,max_length\nOBR-A 25 LS,4000\nobr-b 20 r,4000\n")
	for _, code := range []string{"OBR-A 25 R", "OBR-A 25 E", "OBR-B 20 R", "OBR-B 20 TS"} {
		if got := (Order{Part: c.Part(code), Length: 4500}).Check(); len(got) != 1 || got[0].Max != onFile(4000) {
			t.Errorf("%s, past the rail's new limit: %+v", code, got)
		}
	}
	c = mustLoad(t, "guides.csv", "code,static (N)\nOBR-A 25 E,-\n")
	if g := c.Part("OBR-A 25 E").Guide(); g.Static.known || !slices.Contains(noteCodes(g.Part), "rating_missing") {
		t.Errorf("a dash leaves %+v and notes %v", g.Static, noteCodes(g.Part))
	}
}

func TestLoadNamesTheFault(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"guides.csv", "code,dinamic (kgf)\nMSB 20 S,1\n", `guides.csv:1:2: column "dinamic (kgf)": guides have no such column`},
		{"guides.csv", "code,dynamic\nMSB 20 S,1\n", `:1:2: column "dynamic": needs its unit`},
		{"guides.csv", "code,dynamic (mm)\nMSB 20 S,1\n", "wrong kind of unit"},
		{"guides.csv", "code,dynamic (lbf)\nMSB 20 S,1\n", `unknown unit "lbf"`},
		{"guides.csv", "code,L,l (mm)\nMSB 20 S,1,2\n", ":1:3: column \"l (mm)\": appears twice"},
		{"guides.csv", "title\n\ncode,dynamic (N)\nMSB 20 S,lots\n", `guides.csv:4:2: dynamic: "lots": not a number`},
		{"guides.csv", "code,dynamic (N)\nMSB 20 S,0\n", ":2:2: dynamic: must be more than 0"},
		{"guides.csv", "code,W2\nMSB 20 S,1.2.3\n", "not a number"},
		{"guides.csv", "code,L\nMSB 20 S,67,5\n", `:2:3: "5" stands under no heading`},
		{"guides.csv", "code;max_length\nMSB 20 S;4.000\n", "could be thousands or decimals"},
		{"guides.csv", "code,L\nMSB 20 S,67\nmsb20s,68\n", ":3:1: code: line 2 already has this row"},
		{"guides.csv", "code,L\n,67\n", ":2:1: code: is required"},
		{"guides.csv", "code,thread\nMSB 20 S,#NAME?\n", "a spreadsheet's error"},
		{"guides.csv", "code,notes\nMSB 20 S,nothing\n", `no note has the code "nothing"`},
		{"guides.csv", "code,dynamic (N)\nMSB 21 S,100\n", "guides.csv:2:1: code: MSB 21 S is not on file"},
		{"guides.csv", newGuideHeader + "OBR-A 40 E,perhaps,standard,54,110,125,90,70,40,33,90,60,85,\n", `:2:2: flanged: "perhaps" is not one of`},
		{"guides.csv", "code,max_length\nOBR-A 25 E,4000\nOBR-A 25 S,3000\n", "gives the same rail 3000"},
		{"guides.csv", "code,dynamic (N)\nOBR-A 25,100\n", "dynamic belongs to a carriage, and OBR-A 25 names none"},
		{"nuts.csv", "code,dynamic\nOBR-SFUR-1605-4,-\n", "cannot do without dynamic"},
		{"nuts.csv", "code,dr\nOBR-SFUR-1605-4,17\n", "nuts.csv:2:2: dr: must be less than the diameter"},
		{"caps.csv", "code,D\nBK15,5\n", "is already the code of a"},
		{"caps.csv", "code,D\n<b>M20 C</b>,5\n", "is not a code"},
		{"seals.csv", "guides,KK\nOBR-A 40,9\n", "not the series and size of any carriage"},
		{"mine.csv", "code,L\nZZ 9,1\n", "mine.csv: cannot tell what it lists"},
		{"guides.csv", "a,b\n1,2\n", "no header"},
		{"guides.csv", "PK\x03\x04", "not a text file"},
		{"guides.xlsx", "PK\x03\x04", "save it as CSV"},
		{"guides.csv", strings.Repeat("x", maxFileBytes+1), "larger than the limit"},
		{"guides.csv", "code,L\n" + strings.Repeat(",1\n", 50), "and 30 more"},
	} {
		if _, err := loadFile(t, c.name, c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.60q: got %v, want %s", c.text, err, c.want)
		}
	}
	if _, err := Load(filepath.Join(t.TempDir(), "absent")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing folder: %v", err)
	}
}

func TestExportedFilesLoadAsTheBuiltInOnes(t *testing.T) {
	for _, decimalComma := range []bool{false, true} {
		dir := filepath.Join(t.TempDir(), "new")
		if _, err := Export(dir, decimalComma); err != nil {
			t.Fatal(err)
		}
		c, err := Load(dir)
		if err != nil {
			t.Fatal(err)
		}
		if changed := filter(c.Parts(), func(p *Part) bool { return p.Local }); len(changed) > 0 || c.Version() != Default().Version() {
			t.Errorf("decimal comma %v: version %s, changed %v", decimalComma, c.Version(), codes(changed))
		}
		if _, err := Export(dir, decimalComma); !errors.Is(err, fs.ErrExist) {
			t.Errorf("a second export: %v", err)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add("guides", newGuideHeader+"OBR-A 40 E,yes,standard,54,110,125,90,70,40,33,90,60,85,\n")
	f.Add("nuts", "code;dr\nOBR-SFUR-1605-4;13,5\n")
	f.Add("caps", "code,D\nM20 C,5\n")
	f.Add("seals", "guides,KK\nTR 20,9\n")
	f.Fuzz(func(t *testing.T, name, text string) {
		local, err := splitFile(name, []byte(text), true)
		if err != nil {
			return
		}
		c, err := assemble([]*file{local})
		if err != nil {
			return
		}
		for _, p := range c.Parts() {
			if p.Local && c.Part(p.Code) != p {
				t.Fatalf("%q is not found by its code", p.Code)
			} else if p.Local {
				c.Find(p.Code)
				Order{Part: p, Length: 100}.Complete().Check()
			}
		}
	})
}
