# Builds the files of the replay's page into the program, and lists them in view_sources.
# replay/page.c puts them together.
foreach(file page.html page.css elements.js recording.js stages.js layout.js arrows.js memory.js
             story.js player.js)
  string(MAKE_C_IDENTIFIER replay_${file} symbol)
  berry_embed_file(views/replay/page/${file} ${symbol} source)
  list(APPEND view_sources ${source})
endforeach()
