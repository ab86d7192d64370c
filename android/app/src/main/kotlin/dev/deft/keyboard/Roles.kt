package dev.deft.keyboard

import android.content.Context

/** How a key that does more than enter its label is drawn and spoken. */
internal class Role(val name: Int, val icon: Int? = null, val tone: Tone = Tone.FUNCTION)

/** A key's colour. A [BARE] key has none until it is pressed. */
internal enum class Tone { PLAIN, FUNCTION, ACCENT, BARE }

private val SHIFT_ON = Role(R.string.key_shift_on, R.drawable.key_shift_on)
private val SHIFT_LOCKED = Role(R.string.key_shift_locked, R.drawable.key_shift_locked)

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
    "language" to Role(R.string.key_labelled),
    "next_keyboard" to Role(R.string.key_next_keyboard, R.drawable.key_globe),
    "pick_keyboard" to Role(R.string.tool_keyboards, R.drawable.key_keyboard),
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
    else -> ROLES[role]
}

/** Every icon that a key can have. */
internal fun keyIcons(): List<Int> = (ROLES.values + SHIFT_ON + SHIFT_LOCKED).mapNotNull { it.icon }

/** What a screen reader says for this face. It knows the names of signs itself. */
internal fun Face.spoken(context: Context, state: State): String {
    val shown = label(state)
    val name = role(state)?.name ?: if (shown != label) R.string.key_capital else return shown
    return context.getString(name, shown).trim()
}
