package dev.deft.keyboard.app

import android.content.ActivityNotFoundException
import android.content.Intent
import android.provider.Settings.ACTION_SETTINGS
import dev.deft.keyboard.R
import org.json.JSONObject
import java.util.Locale

// The pages that set how the keyboard types and looks.

internal fun PageBuilder.home() {
    heading(R.string.home_typing)
    links(Page.LANGUAGES, Page.CORRECTION, Page.MODES, Page.LAYOUT, Page.LOOK)
    heading(R.string.home_yours)
    links(Page.WORDS, Page.SHORTCUTS, Page.BACKUP)
    heading(R.string.home_about)
    links(Page.PRIVACY, Page.LICENCES)
}

internal fun PageBuilder.languages(catalogue: JSONObject) {
    val enabled = storage.languages
    if (enabled.size > 1) {
        heading(R.string.languages_in_use)
        enabled.sortedBy { it.name }.mapTo(rows) { language ->
            val mixed = string(R.string.language_mixed).takeIf { language.code in catalogue.strings("in_use").drop(1) }
            Row.Item(language.name, mixed, control = Row.Control.Radio(language == enabled.first())) {
                screen.edit(request("use_language", "code" to language.code))
            }
        }
        toggle("mix_languages", R.string.mix_languages, R.string.mix_languages_summary)
    }
    heading(R.string.languages_all)
    catalogue.objects("languages").map(::Language).mapTo(rows) { language ->
        val on = language in enabled
        val remove = {
            screen.dialogs.confirm(string(R.string.remove_ask, language.name), R.string.language_remove_text, R.string.remove) {
                screen.edit(request("remove_language", "code" to language.code))
            }
        }
        val summary = if (language.imported) string(R.string.language_own) else nameInPhoneLanguage(language)
        Row.Item(language.name, summary, control = Row.Control.Switch(on), onRemove = remove.takeIf { language.imported }) {
            screen.edit(request("enable_language", "code" to language.code, "on" to !on))
        }
    }
    heading(R.string.languages_more)
    action(R.string.import_pack, R.string.import_pack_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.PACK) }
    action(R.string.import_list, R.string.import_list_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.WORD_LIST) }
}

private fun nameInPhoneLanguage(language: Language) =
    Locale.forLanguageTag(language.code).displayLanguage.takeUnless { it.equals(language.name, ignoreCase = true) }

internal fun PageBuilder.correction() {
    heading(R.string.strength)
    radios(
        "strength",
        option("off", R.string.strength_off, R.string.strength_off_summary),
        option("mild", R.string.strength_mild, R.string.strength_mild_summary),
        option("normal", R.string.strength_normal, R.string.strength_normal_summary),
        option("strong", R.string.strength_strong, R.string.strength_strong_summary),
    )
    heading(R.string.favour)
    radios(
        "favour",
        option("correction", R.string.favour_correction, R.string.favour_correction_summary),
        option("balanced", R.string.favour_balanced, R.string.favour_balanced_summary),
        option("completion", R.string.favour_completion, R.string.favour_completion_summary),
    )
    heading(R.string.correction_suggestions)
    toggle("suggestions", R.string.suggestions, R.string.suggestions_summary)
    toggle("next_words", R.string.next_words, R.string.next_words_summary)
    toggle("emoji_suggestions", R.string.emoji_suggestions, R.string.emoji_suggestions_summary)
    toggle("allow_offensive", R.string.allow_offensive, R.string.allow_offensive_summary)
    heading(R.string.correction_while_typing)
    toggle("undo_correction", R.string.undo_correction, R.string.undo_correction_summary)
    toggle("revise_previous", R.string.revise_previous, R.string.revise_previous_summary)
    toggle("auto_capitals", R.string.auto_capitals, R.string.auto_capitals_summary)
    toggle("auto_space", R.string.auto_space, R.string.auto_space_summary)
    toggle("double_space_period", R.string.double_space_period, R.string.double_space_period_summary)
    toggle("correct_hardware_keys", R.string.correct_hardware_keys, R.string.correct_hardware_keys_summary)
    heading(R.string.correction_other_apps)
    action(R.string.spell_checker, R.string.spell_checker_summary) { openSpellCheckerSettings() }
}

/** Android has no public intent for this page. Most phones have the stock one; elsewhere the user starts at the top. */
private fun PageBuilder.openSpellCheckerSettings() {
    val stock = Intent().setClassName("com.android.settings", "com.android.settings.Settings\$SpellCheckersSettingsActivity")
    try {
        screen.startActivity(stock)
    } catch (_: ActivityNotFoundException) {
        screen.startActivity(Intent(ACTION_SETTINGS))
    } catch (_: SecurityException) {
        screen.startActivity(Intent(ACTION_SETTINGS))
    }
}

internal fun PageBuilder.modes() {
    heading(R.string.mode)
    radios(
        "mode",
        option("tap", R.string.mode_tap, R.string.mode_tap_summary),
        option("elastic", R.string.mode_elastic, R.string.mode_elastic_summary),
        option("relative", R.string.mode_relative, R.string.mode_relative_summary),
        option("chord", R.string.mode_chord, R.string.mode_chord_summary),
    )
    heading(R.string.modes_glide)
    toggle("glide", R.string.glide, R.string.glide_summary)
    toggle("glide_trail", R.string.glide_trail, R.string.glide_trail_summary)
    heading(R.string.mode_chord)
    toggle("chord_chart", R.string.chord_chart, R.string.chord_chart_summary)
    val keys = listOf(" jkl;", " fdsa", "fghjk").map { keys ->
        Option(keys, keys.map { if (it == ' ') string(R.string.chord_space) else it.uppercase() }.joinToString("  "))
    }
    choice("chord_keys", R.string.chord_keys, keys)
}

internal fun PageBuilder.layout() {
    heading(R.string.layout_keys)
    val named = listOf("QWERTY", "QWERTZ", "AZERTY", "Dvorak", "Colemak").map { Option(it.lowercase(), it) }
    choice("layout", R.string.letter_layout, listOf(option(null, R.string.letter_layout_own)) + named)
    toggle("number_row", R.string.number_row, R.string.number_row_summary)
    toggle("switch_key", R.string.switch_key, R.string.switch_key_summary)
    heading(R.string.form)
    radios(
        "form",
        option("full", R.string.form_full),
        option("left", R.string.form_left),
        option("right", R.string.form_right),
        option("split", R.string.form_split),
    )
    heading(R.string.layout_gestures)
    toggle("space_slide", R.string.space_slide, R.string.space_slide_summary)
    toggle("backspace_slide", R.string.backspace_slide, R.string.backspace_slide_summary)
    val delays = listOf(
        option(250, R.string.delay_short),
        option(350, R.string.delay_usual),
        option(500, R.string.delay_long),
        option(800, R.string.delay_longest),
    )
    choice("long_press_ms", R.string.long_press, delays)
}

internal fun PageBuilder.look() {
    heading(R.string.theme)
    radios("theme", option("system", R.string.theme_system), option("light", R.string.theme_light), option("dark", R.string.theme_dark))
    heading(R.string.look_size)
    val heights = (70..140 step 10).map { Option(it, string(if (it == 100) R.string.height_usual else R.string.height_percent, it)) }
    choice("height_percent", R.string.height, heights)
    heading(R.string.look_feedback)
    toggle("key_preview", R.string.key_preview, R.string.key_preview_summary)
    toggle("haptics", R.string.haptics, R.string.haptics_summary)
    toggle("sound", R.string.sound, R.string.sound_summary)
}
