package dev.deft.keyboard

import android.content.Context

/**
 * How a key that does more than enter its label is drawn and spoken.
 *
 * @property isDeliberate whether it does what backspace cannot take back, so that a screen reader must not press it as the finger lifts
 * @property isCaptioned whether its name is written with its icon
 */
internal class Role(
    val name: Int,
    val icon: Int? = null,
    val tone: Tone = Tone.FUNCTION,
    val isDeliberate: Boolean = tone == Tone.ACCENT || tone == Tone.BARE,
    val isCaptioned: Boolean = false,
)

private fun command(name: Int, icon: Int) = Role(name, icon, isDeliberate = true, isCaptioned = true)

/** A key's colour. A [BARE] key has none until it is pressed. */
internal enum class Tone { PLAIN, FUNCTION, ACCENT, BARE }

private val SHIFT_ON = Role(R.string.key_shift_on, R.drawable.key_shift_on)
private val SHIFT_LOCKED = Role(R.string.key_shift_locked, R.drawable.key_shift_locked)
private val SELECTING = Role(R.string.edit_selecting, R.drawable.key_select, Tone.ACCENT)

private val ROLES = hashMapOf(
    "shift" to Role(R.string.key_shift, R.drawable.key_shift),
    "backspace" to Role(R.string.key_backspace, R.drawable.key_backspace),
    "delete_word" to Role(R.string.key_delete_word),
    "space" to Role(R.string.key_space, tone = Tone.PLAIN),
    "space_icon" to Role(R.string.key_space, R.drawable.key_space),
    "symbols" to Role(R.string.key_symbols),
    "more_symbols" to Role(R.string.key_more_symbols),
    "letters" to Role(R.string.key_letters),
    "enter" to Role(R.string.key_enter, R.drawable.key_enter, Tone.ACCENT),
    "go" to Role(R.string.key_go, R.drawable.key_go, Tone.ACCENT),
    "search" to Role(R.string.key_search, R.drawable.key_search, Tone.ACCENT),
    "send" to Role(R.string.key_send, R.drawable.key_send, Tone.ACCENT),
    "next" to Role(R.string.key_next, R.drawable.key_next, Tone.ACCENT),
    "previous" to Role(R.string.key_previous, R.drawable.key_previous, Tone.ACCENT),
    "done" to Role(R.string.key_done, R.drawable.key_done, Tone.ACCENT),
    "action" to Role(R.string.key_labelled, tone = Tone.ACCENT),
    "long_action" to Role(R.string.key_labelled, R.drawable.key_go, Tone.ACCENT),
    "language" to Role(R.string.key_labelled, isDeliberate = true),
    "next_language" to Role(R.string.key_next_language, R.drawable.key_globe, isDeliberate = true),
    "next_keyboard" to Role(R.string.key_next_keyboard, R.drawable.key_keyboard, isDeliberate = true),
    "pick_keyboard" to Role(R.string.tool_keyboards, R.drawable.key_keyboard, isDeliberate = true),
    "emoji" to Role(R.string.panel_emoji, R.drawable.key_emoji),
    "clipboard" to Role(R.string.panel_clipboard, R.drawable.key_clipboard),
    "editing" to Role(R.string.panel_editing, R.drawable.key_editing),
    "close" to Role(R.string.key_close_choices, R.drawable.key_close),
    "left" to Role(R.string.edit_left, R.drawable.key_left, Tone.PLAIN),
    "right" to Role(R.string.edit_right, R.drawable.key_right, Tone.PLAIN),
    "up" to Role(R.string.edit_up, R.drawable.key_up, Tone.PLAIN),
    "down" to Role(R.string.edit_down, R.drawable.key_down, Tone.PLAIN),
    "word_left" to Role(R.string.edit_word_left, R.drawable.key_word_left, Tone.PLAIN),
    "word_right" to Role(R.string.edit_word_right, R.drawable.key_word_right, Tone.PLAIN),
    "line_start" to Role(R.string.edit_line_start, R.drawable.key_line_start, Tone.PLAIN),
    "line_end" to Role(R.string.edit_line_end, R.drawable.key_line_end, Tone.PLAIN),
    "select" to command(R.string.edit_select, R.drawable.key_select),
    "select_all" to command(R.string.edit_select_all, R.drawable.key_select_all),
    "cut" to command(R.string.edit_cut, R.drawable.key_cut),
    "copy" to command(R.string.edit_copy, R.drawable.key_copy),
    "paste" to command(R.string.edit_paste, R.drawable.key_clipboard),
    "undo" to command(R.string.edit_undo, R.drawable.key_undo),
    "redo" to command(R.string.edit_redo, R.drawable.key_redo),
    "move_left" to Role(R.string.key_move_left, R.drawable.key_left, Tone.BARE),
    "move_right" to Role(R.string.key_move_right, R.drawable.key_right, Tone.BARE),
    "full_width" to Role(R.string.key_full_width, R.drawable.key_expand, Tone.BARE),
    "pad" to Role(R.string.key_pad, tone = Tone.PLAIN),
    "more_chords" to Role(R.string.key_more_chords),
    "blank" to Role(R.string.key_blank, tone = Tone.PLAIN),
)

/** The role of this face now, or null if it only enters its label. */
internal fun Face.role(state: State): Role? = when {
    role == "shift" && state.shift == "on" -> SHIFT_ON
    role == "shift" && state.shift == "locked" -> SHIFT_LOCKED
    role == "select" && state.selecting -> SELECTING
    else -> ROLES[role]
}

/** Every icon that a key can have. */
internal fun keyIcons(): List<Int> = (ROLES.values + SHIFT_ON + SHIFT_LOCKED).mapNotNull { it.icon }

/** The names that are written on keys, by their role. */
internal fun keyCaptions(context: Context) = ROLES.filterValues { it.isCaptioned }.mapValues { context.getString(it.value.name) }

/** What a screen reader says for this face. It knows the names of signs itself. */
internal fun Face.spoken(context: Context, state: State): String {
    val shown = label(state)
    val name = role(state)?.name ?: if (shown != label) R.string.key_capital else return shown
    return context.getString(name, shown).trim()
}
