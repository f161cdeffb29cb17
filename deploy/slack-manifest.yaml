# The Slack app, for Socket Mode. Paste it at https://api.slack.com/apps, under
# "Create New App", "From a manifest".
#
# For HTTP, set socket_mode_enabled to false and uncomment the three addresses.
display_information:
  name: Eixo
  description: Dimensiona e identifica guias lineares, fusos de esferas e acessórios.
  background_color: "#1f3a5f"
features:
  app_home:
    home_tab_enabled: false
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: eixo
    always_online: true
  shortcuts:
    - name: Dimensionar com o Eixo
      type: message
      callback_id: size_message
      description: Dimensiona a partir desta mensagem. Só você vê a resposta.
  slash_commands:
    - command: /eixo
      # url: https://bot.example.com/slack/events
      description: Dimensione ou consulte uma peça. Só você vê a resposta.
      usage_hint: guia para 500 kg, curso 800 mm, 10 ciclos/min, 20000 h
      should_escape: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - channels:history
      - chat:write
      - commands
      - files:read
      - files:write
      - groups:history
      - im:history
      - im:write
      - mpim:history
      - users:read
settings:
  event_subscriptions:
    # request_url: https://bot.example.com/slack/events
    bot_events:
      - app_mention
      - message.channels
      - message.groups
      - message.im
      - message.mpim
  interactivity:
    is_enabled: true
    # request_url: https://bot.example.com/slack/events
  org_deploy_enabled: false
  socket_mode_enabled: true
  token_rotation_enabled: false
