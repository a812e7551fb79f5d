# The names that Tasmota 15 adds to the standard ones, over all of its build options.
#
# A member that is listed with `var` or `static` and no type is known by name only.

#: host strict shared-globals 32-bit

var os, time                                    #: absent

var True, False                                 #: bool
var None
var tasmota                                     #: Tasmota
var wire1, wire2                                #: Wire
def log(message, level) end                     #: any, int?
def load(path) end                              #: string -> bool

var _energy, _lhw, _lvgl, energy_struct, ccronexpr, Trigger, AXP192, AXP202, AXP2102, Leds_ntv
var LVGL_glob, lv_clock, lv_clock_icon, lv_signal_arcs, lv_signal_bars, lv_wifi_arcs,
    lv_wifi_arcs_icon, lv_wifi_bars, lv_wifi_bars_icon
var AudioGenerator, AudioGeneratorWAV, AudioGeneratorMP3, AudioFileSource, AudioFileSourceFS,
    AudioOutputI2S, AudioInputI2S, AudioOpusDecoder
var matter_device, int64, img, webserver_async

# ---- Additions to standard names ----

class map
    def has(key) end                            #: pure any -> bool
end

class global end                                #: module global
class debug end                                 #: module global open
class solidify end                              #: module global

class tasmota_exceptions                        #: exceptions
    var timeout_error, connection_error, i2c_error, load_error
end

# ---- The `tasmota` object ----

class tasmota_globals                           #: hidden
    var deferred_ready, devices_present, energy_driver, fast_loop_enabled, masterlog_level,
        maxlog_level, restart_flag, seriallog_level, sleep, syslog_level, tele_period,
        templog_level
    def tomap() end                             #: -> map
end

class tasmota_settings                          #: hidden
    var bootcount, light_pixels, light_pixels_alternate, light_pixels_height_1, light_pixels_order,
        light_pixels_reverse, light_pixels_rgbw, light_pixels_w_first, mqttlog_level,
        seriallog_level, sleep, syslog_level, tele_period, weblog_level
    def tomap() end                             #: -> map
end

class Tasmota
    var wire1, wire2                            #: Wire
    var global                                  #: tasmota_globals
    var settings                                #: tasmota_settings
    var wd                                      #: string
    var cmd_res, Rule_Matcher

    def add_rule(pattern, action, id, once) end #: string|list, function, any?, any?
    def add_rule_once(pattern, action, id) end  #: string|list, function, any?
    def remove_rule(pattern, id) end            #: string|list, any?
    def set_timer(delay, action, id) end        #: number, function, any?
    def remove_timer(id) end                    #: any
    def defer(action) end                       #: function
    def add_cron(pattern, action, id) end       #: string, function, any?
    def remove_cron(id) end                     #: any
    def next_cron(id) end                       #: any
    def add_cmd(name, action) end               #: string, function
    def remove_cmd(name) end                    #: string
    def add_fast_loop(action) end               #: function
    def remove_fast_loop(action) end            #: any
    def when_network_up(action) end             #: function
    def add_driver(driver) end                  #: instance
    def remove_driver(driver) end               #: any

    def cmd(command, mute) end                  #: string, any?
    def resp_cmnd(response) end                 #: any
    def resp_cmnd_str(message) end              #: string
    def resp_cmnd_done() end
    def resp_cmnd_error() end
    def resp_cmnd_failed() end
    def response_append(text) end               #: string
    def web_send(text) end                      #: string
    def web_send_decimal(text) end              #: string
    def publish(topic, payload, *options) end   #: string, any
    def publish_result(payload, subtopic) end   #: string, string?
    def publish_rule(payload) end               #: string
    def log(message, level) end                 #: any, int?

    def millis(offset) end                      #: pure number? -> int
    def time_reached(deadline) end              #: pure number -> bool
    def rtc(key) end                            #: pure string?
    def rtc_utc() end                           #: pure -> int
    def time_dump(seconds) end                  #: pure number -> map
    def time_str(seconds) end                   #: pure number -> string
    def strftime(layout, seconds) end           #: pure string, number -> string
    def strptime(text, layout) end              #: pure string, string -> map
    def delay(milliseconds) end                 #: number
    def delay_microseconds(microseconds) end    #: number
    def yield() end

    def get_free_heap() end                     #: pure -> int
    def arch() end                              #: pure -> string
    def hostname() end                          #: pure -> string
    def memory(key) end                         #: pure string?
    def wifi(key) end                           #: pure string?
    def eth(key) end                            #: pure string?
    def read_sensors(shown) end                 #: any? -> string
    def get_option(index) end                   #: pure int
    def get_power(index) end                    #: pure int?
    def set_power(index, on) end                #: int, any
    static def scale_uint(x, low, high, new_low, new_high) end  #: pure any, any, any, any, any -> int
    static def scale_int(x, low, high, new_low, new_high) end  #: pure any, any, any, any, any -> int
    def wire_scan(address, index) end           #: int, int? -> Wire
    def i2c_enabled(index) end                  #: pure int -> bool
    def gc() end

    var micros, sine_int, loglevel, save, locale, resolvecmnd, webcolor, int,
        get_switch, get_switches, version, fast_loop, find_key_i, find_list_i, find_op, try_rule,
        exec_rules, exec_tele, run_timers, run_deferred, exec_cmd, event, is_network_up,
        run_network_up, add_extension, read_extension_manifest, unload_extension, load, compile,
        urlfetch, urlfetch_cmd, urlbecload, run_cron, check_not_method, hs2rgb, gen_cb, get_light,
        set_light
    var _fl, _rules, _timers, _defer, _crons, _ccmd, _drivers, _ext, _wnu, _debug_present,
        _global_def, _settings_def, _global_addr, _settings_ptr, _cmd, _find_op, _apply_str_op
end

# ---- Drivers ----

class driver_events                             #: events
    var every_50ms, every_100ms, every_250ms, every_second, preinit, autoexec, save_before_restart,
        json_append, after_teleperiod, mqtt_data, set_power_handler, button_pressed,
        button_multi_pressed, any_key, web_sensor, web_get_arg, web_add_handler, web_add_button,
        web_add_main_button, web_add_management_button, web_add_config_button,
        web_add_console_button, web_status_line_left, web_status_line_right, display, audio, webcam
end

class Driver
    var every_second, every_100ms, web_add_handler, web_add_button, web_add_main_button,
        web_add_management_button, web_add_config_button, web_add_console_button,
        save_before_restart, web_sensor, json_append, after_teleperiod, button_pressed, display
    def add_cmd(name, action) end               #: string, any
end

class I2C_Driver
    var wire                                    #: Wire
    var addr, name
    def init(name, address, index) end
    var write8, write16, write16LE, write_bit, read8, read12, read13, read14, read16, read16LE,
        read24, read32, read_bit
end

# ---- Classes ----

class dyn end                                   #: open
class ctypes_bytes end                          #: open
class ctypes_bytes_dyn end                      #: open

class light_state                               #: open
    static RELAY, DIMMER, CT, RGB, RGBW, RGBCT  #: int
end

class webclient
    static url_encode
    def begin(url) end                          #: string
    def add_header(name, value, *options) end   #: string, string
    def GET() end                               #: -> int
    def POST(body) end                          #: string|bytes -> int
    def PUT(body) end                           #: string|bytes -> int
    def PATCH(body) end                         #: string|bytes -> int
    def DELETE(body) end                        #: string|bytes? -> int
    def get_string() end                        #: -> string
    def get_bytes() end                         #: -> bytes
    def get_size() end                          #: -> int
    def close() end
    var set_timeouts, set_useragent, set_follow_redirects, set_auth, collect_headers, get_header,
        write_file, write_flash
end

class serial
    def write(content) end                      #: any
    def read(count) end                         #: int? -> bytes
    def available() end                         #: pure -> int
    def flush() end                             #: -> nil
    def close() end
    var config_tx_en, config
    static SERIAL_5N1, SERIAL_6N1, SERIAL_7N1, SERIAL_8N1, SERIAL_5N2, SERIAL_6N2, SERIAL_7N2,
        SERIAL_8N2, SERIAL_5E1, SERIAL_6E1, SERIAL_7E1, SERIAL_8E1, SERIAL_5E2, SERIAL_6E2,
        SERIAL_7E2, SERIAL_8E2, SERIAL_5O1, SERIAL_6O1, SERIAL_7O1, SERIAL_8O1, SERIAL_5O2,
        SERIAL_6O2, SERIAL_7O2, SERIAL_8O2
end

class udp
    var remote_ip, remote_port, send, send_multicast, begin, begin_multicast, read, close
end

class tcpclient
    var connect, connected, close, available, write, read, readbytes
end

class tcpclientasync
    var connect, connected, listening, info, close, available, write, read, readbytes
end

class tcpserver
    def accept() end                            #: -> tcpclient
    def acceptasync() end                       #: -> tcpclientasync
    var close, hasclient
end

class Wire
    def read(address, register, count) end      #: any, any, any -> int
    def write(address, register, value, count) end  #: any, any, any, any
    def read_bytes(address, register, count) end    #: any, any, any -> bytes
    def write_bytes(address, register, content) end #: any, any, bytes
    var bus, scan, detect, enabled, _begin_transmission, _end_transmission, _request_from,
        _available, _write, _read
end

class OneWire
    var reset, select, skip, depower, write, read, reset_search, target_search, search
end

class pixmat
    var _buf, get, set, blit, scroll, clear
end

class Leds
    var gamma, leds, bri, animate, ctor, begin, show, can_show, can_show_wait, is_dirty, dirty,
        clear, clear_to, set_pixel_color, get_pixel_color, pixels_buffer, push_pixels_buffer_argb,
        pixel_size, pixel_count, pixel_offset, length, set_bri, get_bri, set_gamma, get_gamma,
        to_gamma, set_animate, get_animate, create_segment, call_native
    static WS2812_GRB, SK6812_GRBW, SK6812_GRB, RMT, SPI, I2S, blend_color, apply_bri_gamma,
        set_pixels
end

class sortedmap
    var insert, remove, remove_by_value, find, contains, item, setitem, size, keys, get_keys,
        get_by_index, iter, clear, tostring
end

class MD5
    var update, finish
end

class tasmota_log_reader
    var get_log
end

class pattern                                   #: hidden
    var search, searchall, match, match2, matchall, split
end

# ---- Modules ----

class webserver                                 #: module
    def on(path, action, method) end            #: string, function, int?
    def content_send(content) end               #: any
    def content_start(title) end                #: string
    def content_stop() end
    def content_send_style() end
    def content_button(button) end              #: int?
    def has_arg(name) end                       #: pure string -> bool
    def arg(name) end                           #: pure string|int -> string
    def arg_name(index) end                     #: pure int -> string
    def arg_size() end                          #: pure -> int
    def html_escape(text) end                   #: pure any -> string
    static member, remove_route, state, check_privileged_access, redirect, content_response,
        content_flush, content_open, content_close, content_status_sticker, header
    static HTTP_ANY, HTTP_GET, HTTP_POST, HTTP_OPTIONS, HTTP_OFF, HTTP_USER, HTTP_ADMIN,
        HTTP_MANAGER, HTTP_MANAGER_RESET_ONLY, BUTTON_MAIN, BUTTON_CONFIGURATION,
        BUTTON_INFORMATION, BUTTON_MANAGEMENT, BUTTON_MODULE
end

class mqtt                                      #: module
    def publish(topic, payload, retain, from, count) end  #: string, any, any?, int?, int?
    def subscribe(topic, action) end            #: string, function?
    def unsubscribe(topic, action) end          #: string?, any?
    def connected() end                         #: pure -> bool
    static topics, lazy_init, mqtt_listener_class, mqtt_data, mqtt_connect, _subscribe, _unsubscribe
end

class gpio                                      #: module global open-constants
    def pin_mode(pin, mode) end                 #: int, int
    def digital_write(pin, level) end           #: int, any
    def digital_read(pin) end                   #: int -> int
    def pin(role, index) end                    #: pure int, int? -> int
    def pin_used(role, index) end               #: pure int, int? -> bool
    static member, get_pin_type, get_pin_type_index, dac_voltage, counter_read, counter_set,
        counter_add, set_pwm, set_pwm_freq, read_pwm, read_pwm_resolution
end

class path                                      #: module
    def exists(name) end                        #: pure string -> bool
    def listdir(name) end                       #: pure string -> list
    static last_modified, isdir, remove, format, mkdir, rmdir, rename
end

class light                                     #: module global
    static get, set, gamma8, gamma10, reverse_gamma10, set_bri
end

class re                                        #: module
    def compile(expression) end                 #: string -> pattern
    static compilebytes, search, searchall, match, match2, matchall, split, dump
end

class crypto                                    #: module
    static random, MD5, SHA256, HMAC_SHA256, AES_GCM, AES_CCM, AES_CTR, AES_CBC, CHACHA20_POLY1305,
        EC_P256, EC_C25519, ED25519, HKDF_SHA256, PBKDF2_HMAC_SHA256, RSA, SPAKE2P_Matter
end

class cb                                        #: module global
    static gen_cb, free_cb, get_cb_list, add_handler, list_handlers, make_cb
end

class crc                                       #: module
    static crc32, crc16, crc8, sum
end

class uuid                                      #: module
    def uuid4() end                             #: -> string
end

class unishox                                   #: module
    static compress, decompress
end

class flash                                     #: module
    static read, write, erase, factory, id, size, current_ota
end

class display                                   #: module
    static start, started, dimmer, touch_update, driver_name
end

class mdns                                      #: module
    static start, stop, set_hostname, add_service, add_hostname, add_subtype, remove_service,
        find_service
end

class ULP                                       #: module
    static run, load, set_mem, get_mem, gpio_init, wake_period, sleep, adc_config
end

class persist end                               #: module open
class energy end                                #: module global open
class animation end                             #: module global open effect
class animation_dsl end                         #: module global open effect
class haspmota end                              #: module global open effect
class hue_bridge end                            #: module global open effect
class lv end                                    #: module global open effect
class lv_tasmota end                            #: module global open effect
class matter end                                #: module global open effect
class partition_core end                        #: module global open effect
class zigbee end                                #: module global open effect
class autoconf end                              #: module open effect
class BLE end                                   #: module open effect
class cam end                                   #: module open effect
class extension_manager end                     #: module open effect
class httpserver end                            #: module open effect
class hue_ntv end                               #: module open effect
class lv_extra end                              #: module open effect
class matter_zigbee end                         #: module open effect
class MI32 end                                  #: module open effect
class python_compat end                         #: module open effect
class tapp end                                  #: module open effect
class TFL end                                   #: module open effect
class webfiles end                              #: module open effect
class wsserver end                              #: module open effect
