package discord

import (
	"testing"

	"github.com/eixo-bot/eixo/adapters/internal/adaptertest"
	"github.com/eixo-bot/eixo/internal/fake/discordfake"
	"github.com/eixo-bot/eixo/internal/fake/stage"
)

func TestAWholeConversation(t *testing.T) {
	fake := newFake(t)
	adaptertest.Serve(t, newAdapter(t, fake))
	read := 0
	expect := func(text string) discordfake.Post {
		t.Helper()
		for ; ; read++ {
			if post := fake.WaitPosts(read + 1)[read]; post.File == nil {
				read++
				adaptertest.Shows(t, post.Text, text)
				return post
			}
		}
	}

	id := fake.Say(mentioning(adaptertest.Example))
	sizing := expect("OBR-A 25 E: vida de 17.326 h")
	// Life in hours is inverse to the cycle rate.
	fake.Edit(id, discordfake.Mention+" guia para 1000 kgf, curso 0,9 m, 10 ciclos/min, 7400 h, fw 1,5, fs 6")
	expect("8.663 h")
	adaptertest.Shows(t, fake.WaitAck(fake.Click("7", sizing, "Alterar valores")).Inputs, "10 ciclos/min")

	fake.Command(agent, "part", stage.Object{"code": "obra25e"})
	fake.Click("7", expect("OBR-A 25 E"), "Share in channel")
	adaptertest.Equal(t, "only for", expect("OBR-A 25 E").OnlyFor, "")

	order := direct("")
	order.Files = []stage.File{{Name: "pedido.csv", Data: []byte("código;quantidade\nOBR-A 20 LE;4\n")}}
	fake.Say(order)
	expect("OBR-A 20 LE")
}
