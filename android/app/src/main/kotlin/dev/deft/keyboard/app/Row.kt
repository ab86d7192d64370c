package dev.deft.keyboard.app

/** One line of a screen. A screen is a list of these, made afresh whenever something changes. */
internal sealed interface Row {
    val title: CharSequence

    /** Names the cards below it. */
    class Heading(override val title: String) : Row

    /** Text to read. */
    class Note(override val title: CharSequence) : Row

    /** A card, which joins the cards next to it. [icon] is a drawable, or 0 for none. */
    class Item(
        override val title: String,
        val summary: String? = null,
        val icon: Int = 0,
        val control: Control? = null,
        val tone: Tone = Tone.PLAIN,
        val onRemove: (() -> Unit)? = null,
        val onClick: (() -> Unit)? = null,
    ) : Row

    /** The switch or radio button of an [Item]. */
    sealed interface Control {
        class Switch(val on: Boolean) : Control

        class Radio(val on: Boolean) : Control
    }

    enum class Tone { PLAIN, CALL_TO_ACTION, WARNING, NOT_YET }
}
