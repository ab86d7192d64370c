package dev.deft.keyboard.app

import android.content.ActivityNotFoundException
import android.content.Intent
import android.net.Uri
import android.os.Build
import android.provider.Settings.ACTION_APP_LOCALE_SETTINGS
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
        val name = if (language.unreadable) string(R.string.language_unreadable) else language.name
        val remove = {
            screen.dialogs.confirm(string(R.string.remove_ask, name), R.string.language_remove_text, R.string.remove) {
                screen.edit(request("remove_language", "code" to language.code))
            }
        }
        val summary = if (language.imported) string(R.string.language_own) else nameInPhoneLanguage(language)
        Row.Item(name, summary, control = Row.Control.Switch(on), onRemove = remove.takeIf { language.imported }) {
            screen.edit(request("enable_language", "code" to language.code, "on" to !on))
        }
    }
    heading(R.string.languages_more)
    action(R.string.import_pack, R.string.import_pack_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.PACK) }
    action(R.string.import_list, R.string.import_list_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.WORD_LIST) }
    heading(R.string.app_language_heading)
    // Before Android 13 the app speaks the phone's language.
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU) {
        action(R.string.app_language, R.string.app_language_summary, R.drawable.app_globe) {
            openSystemPage(Intent(ACTION_APP_LOCALE_SETTINGS, Uri.fromParts("package", screen.packageName, null)))
        }
    }
    note(R.string.translation_note)
}

private fun nameInPhoneLanguage(language: Language) =
    Locale.forLanguageTag(language.code).displayLanguage.takeUnless { it.equals(language.name, ignoreCase = true) }

internal fun PageBuilder.correction() {
    heading(R.string.strength)
    radios(
        setting("strength"),
        option("off", R.string.strength_off, R.string.strength_off_summary),
        option("mild", R.string.strength_mild, R.string.strength_mild_summary),
        option("normal", R.string.strength_normal, R.string.strength_normal_summary),
        option("strong", R.string.strength_strong, R.string.strength_strong_summary),
    )
    heading(R.string.favour)
    radios(
        setting("favour"),
        option("correction", R.string.favour_correction, R.string.favour_correction_summary),
        option("balanced", R.string.favour_balanced, R.string.favour_balanced_summary),
        option("completion", R.string.favour_completion, R.string.favour_completion_summary),
    )
    heading(R.string.correction_suggestions)
    toggle("suggestions", R.string.suggestions, R.string.suggestions_summary)
    toggle("next_words", R.string.next_words, R.string.next_words_summary)
    toggle("emoji_suggestions", R.string.emoji_suggestions, R.string.emoji_suggestions_summary)
    toggle("allow_offensive", R.string.allow_offensive, R.string.allow_offensive_summary)
    toggle("system_dictionary", R.string.system_dictionary, R.string.system_dictionary_summary)
    sentenceModel()
    heading(R.string.correction_while_typing)
    toggle("undo_correction", R.string.undo_correction, R.string.undo_correction_summary)
    toggle("mark_corrections", R.string.mark_corrections, R.string.mark_corrections_summary)
    toggle("revise_previous", R.string.revise_previous, R.string.revise_previous_summary)
    toggle("auto_capitals", R.string.auto_capitals, R.string.auto_capitals_summary)
    toggle("auto_space", R.string.auto_space, R.string.auto_space_summary)
    toggle("double_space_period", R.string.double_space_period, R.string.double_space_period_summary)
    toggle("correct_hardware_keys", R.string.correct_hardware_keys, R.string.correct_hardware_keys_summary)
    heading(R.string.correction_other_apps)
    toggle("correct_everywhere", R.string.correct_everywhere, R.string.correct_everywhere_summary)
    action(R.string.spell_checker, R.string.spell_checker_summary) { openSpellCheckerSettings() }
}

/** Android has no public intent for this page, but most phones have the stock one. */
private fun PageBuilder.openSpellCheckerSettings() =
    openSystemPage(Intent().setClassName("com.android.settings", "com.android.settings.Settings\$SpellCheckersSettingsActivity"))

/** Where a phone lacks the page, the user starts at the top of its settings. */
private fun PageBuilder.openSystemPage(page: Intent) {
    try {
        screen.startActivity(page)
    } catch (_: ActivityNotFoundException) {
        screen.startActivity(Intent(ACTION_SETTINGS))
    } catch (_: SecurityException) {
        screen.startActivity(Intent(ACTION_SETTINGS))
    }
}

internal fun PageBuilder.modes() {
    heading(R.string.mode)
    radios(
        setting("mode"),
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
    choice(setting("chord_keys"), R.string.chord_keys, keys)
}

internal fun PageBuilder.layout() {
    heading(R.string.layout_keys)
    val named = listOf("QWERTY", "QWERTZ", "AZERTY", "Dvorak", "Colemak").map { Option(it.lowercase(), it) }
    choice(setting("layout"), R.string.letter_layout, listOf(option(null, R.string.letter_layout_own)) + named)
    toggle("number_row", R.string.number_row, R.string.number_row_summary)
    toggle("letter_symbols", R.string.letter_symbols, R.string.letter_symbols_summary)
    toggle("emoji_key", R.string.emoji_key, R.string.emoji_key_summary)
    toggle("language_key", R.string.language_key, R.string.language_key_summary)
    toggle("switch_key", R.string.switch_key, R.string.switch_key_summary)
    placement()
    heading(R.string.layout_gestures)
    toggle("space_slide", R.string.space_slide, R.string.space_slide_summary)
    toggle("backspace_slide", R.string.backspace_slide, R.string.backspace_slide_summary)
    val delays = listOf(
        option(250, R.string.delay_short),
        option(350, R.string.delay_usual),
        option(500, R.string.delay_long),
        option(800, R.string.delay_longest),
    )
    choice(setting("long_press_ms"), R.string.long_press, delays)
}

private fun PageBuilder.placement() {
    heading(R.string.form)
    radios(
        placed("form") { form },
        option("full", R.string.form_full),
        option("left", R.string.form_left),
        option("right", R.string.form_right),
        option("split", R.string.form_split),
        option("floating", R.string.form_floating),
    )
    val heights = (70..140 step 10).map { Option(it, string(if (it == 100) R.string.height_usual else R.string.height_percent, it)) }
    choice(placed("height_percent") { heightPercent }, R.string.height, heights)
    val gaps = listOf(
        option(0, R.string.gap_none),
        option(12, R.string.gap_small),
        option(24, R.string.gap_medium),
        option(40, R.string.gap_large),
        option(64, R.string.gap_largest),
    )
    choice(placed("gap_dp") { gapDp }, R.string.gap, gaps)
    note(R.string.placement_note)
}

internal fun PageBuilder.look() {
    heading(R.string.theme)
    radios(
        setting("theme"),
        option("system", R.string.theme_system),
        option("light", R.string.theme_light),
        option("dark", R.string.theme_dark),
        option("black", R.string.theme_black),
    )
    toggle("key_borders", R.string.key_borders, R.string.key_borders_summary)
    heading(R.string.look_feedback)
    toggle("key_preview", R.string.key_preview, R.string.key_preview_summary)
    val percents = listOf(10, 25, 50, 75, 100).map { Option(it, string(R.string.height_percent, it)) }
    val levels = listOf(option(0, R.string.feedback_system)) + percents
    toggle("haptics", R.string.haptics, R.string.haptics_summary)
    choice(setting("haptic_percent"), R.string.haptic_strength, levels)
    toggle("sound", R.string.sound, R.string.sound_summary)
    choice(setting("sound_percent"), R.string.sound_volume, levels)
}
