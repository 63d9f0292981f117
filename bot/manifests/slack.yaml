# Replace coss.corridor.example with the host of COSS_PUBLIC_URL. See docs/slack.md.
display_information:
  name: C-OSS assistant
  description: Status, offers, fees and contacts from the corridor's one-stop shop
  background_color: "#12395B"
features:
  app_home:
    home_tab_enabled: false
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: coss
    always_online: true
oauth_config:
  scopes:
    bot:
      - app_mentions:read
      - chat:write
      - im:history
      - im:write
settings:
  event_subscriptions:
    request_url: https://coss.corridor.example/slack/events
    bot_events:
      - app_mention
      - message.im
  interactivity:
    is_enabled: true
    request_url: https://coss.corridor.example/slack/events
  org_deploy_enabled: false
  socket_mode_enabled: false
  token_rotation_enabled: false
