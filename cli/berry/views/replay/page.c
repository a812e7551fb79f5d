#include "cli/berry/views/replay/page.h"

/* Made by views.cmake. */
extern const unsigned char replay_page_html[], replay_page_css[], replay_elements_js[],
    replay_recording_js[], replay_stages_js[], replay_layout_js[], replay_arrows_js[],
    replay_memory_js[], replay_story_js[], replay_player_js[];

/* In the order in which they run. */
static const unsigned char *const scripts[] = {
    replay_elements_js, replay_recording_js, replay_stages_js, replay_layout_js,
    replay_arrows_js,   replay_memory_js,    replay_story_js,  replay_player_js,
};

/* Copies the HTML up to `marker`, and returns what follows that. */
static const char *copy_up_to(Buffer *out, const char *html, const char *marker) {
    const char *place = strstr(html, marker);
    buffer_add(out, html, (size_t)(place - html));
    return place + strlen(marker);
}

/* The recording cannot end its <script> early, because its strings have every `<` escaped. */
void page_write(Buffer *out, const Recorder *recorder, int status) {
    const char *html = copy_up_to(out, (const char *)replay_page_html, "/* STYLE */");
    buffer_add_string(out, (const char *)replay_page_css);
    html = copy_up_to(out, html, "\"RECORDING\"");
    recorder_write_json(recorder, status, out);
    html = copy_up_to(out, html, "/* SCRIPTS */");
    for (size_t i = 0; i < COUNT_OF(scripts); i++) buffer_add_string(out, (const char *)scripts[i]);
    buffer_add_string(out, html);
}
