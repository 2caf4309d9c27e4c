server:
  port: 0 # any free port; SERVER_PORT overrides it
blog:
  title: Field notes
  posts: posts.json
  frontPageSize: 2
