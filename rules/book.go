package rules

import "time"

// Book is the rules in force, with their past.
type Book interface {
	// Current returns the rules in force and their edition's number, which is
	// 0 until someone changes them in chat.
	Current() (*Set, int)
	// Editable reports whether chat may change the rules. It may not when they
	// come from a file.
	Editable() bool
	// Editions returns every edition made in chat, oldest first.
	Editions() ([]Edition, error)
	// RecentSizings returns the latest sizings, each as the one message that
	// reproduces it, so that a change can be tried on them.
	RecentSizings() ([]string, error)
}

// Edition is one change of the rules made in chat. Its JSON form is stored.
type Edition struct {
	// Number is one more than that of the edition it was made from.
	Number int `json:"number"`
	// Source is a whole rules file, to be read by Parse.
	Source  string    `json:"source"`
	Author  string    `json:"author"`
	Time    time.Time `json:"time"`
	Summary string    `json:"summary"`
}

// Fixed returns a Book that holds only set, and cannot be edited.
func Fixed(set *Set) Book { return fixed{set} }

type fixed struct{ set *Set }

func (f fixed) Current() (*Set, int)           { return f.set, 0 }
func (fixed) Editable() bool                   { return false }
func (fixed) Editions() ([]Edition, error)     { return nil, nil }
func (fixed) RecentSizings() ([]string, error) { return nil, nil }
