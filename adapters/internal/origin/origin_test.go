package origin

import (
	"net/url"
	"testing"
)

func TestAllow(t *testing.T) {
	api, err := ParseAPI("http://127.0.0.1:9000/api")
	if err != nil || api.Path != "/api/" {
		t.Fatal(api, err)
	}
	hosts := Hosts{API: api, Domains: []string{"chat.example"}}
	for address, want := range map[string]bool{
		"http://127.0.0.1:9000/files/1":       true,
		"https://chat.example/a":              true,
		"https://Files.Chat.example:443/a":    true,
		"http://127.0.0.1:9001/files/1":       false,
		"http://files.chat.example/a":         false,
		"https://files.chat.example:8443/a":   false,
		"https://notchat.example/a":           false,
		"https://chat.example.invalid/a":      false,
		"https://chat.example@a.invalid/a":    false,
		"https://a.invalid/#@chat.example":    false,
		"https://a.invalid/a?b=.chat.example": false,
		"file:///chat.example":                false,
		"":                                    false,
	} {
		u, err := url.Parse(address)
		if err != nil || hosts.Allow(u) != want {
			t.Errorf("%q: want %v (%v)", address, want, err)
		}
	}
}
