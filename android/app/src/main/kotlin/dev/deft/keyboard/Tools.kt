package dev.deft.keyboard

import android.os.UserManager
import dev.deft.keyboard.app.Placement

/** What the tools panel holds, in its order. Each can be pinned to the bar. */
internal enum class Tool(val icon: Int, val title: Int) {
    VOICE(R.drawable.key_voice, R.string.tool_voice),
    EDITING(R.drawable.key_editing, R.string.panel_editing),
    CLIPBOARD(R.drawable.key_clipboard, R.string.panel_clipboard),
    UNDO(R.drawable.key_undo, R.string.edit_undo),
    REDO(R.drawable.key_redo, R.string.edit_redo),
    WORDS(R.drawable.key_words, R.string.panel_words),
    EMOJI(R.drawable.key_emoji, R.string.panel_emoji),
    INCOGNITO(R.drawable.key_incognito, R.string.tool_incognito),
    LANGUAGE(R.drawable.key_globe, R.string.tool_language),
    FLOATING(R.drawable.key_floating, R.string.tool_floating),
    ONE_HAND(R.drawable.key_one_hand, R.string.tool_one_handed),
    SPLIT(R.drawable.key_split, R.string.tool_split),
    MODES(R.drawable.key_chords, R.string.panel_modes),
    KEYBOARDS(R.drawable.key_keyboard, R.string.tool_keyboards),
    SETTINGS(R.drawable.key_settings, R.string.tool_settings),
    ;

    /** Its name in the `pinned_tools` setting, and that of its page or editing key if it has one. */
    val key = name.lowercase()
}

/** What the tools do, and which of them can be used now. */
internal class Tools(private val service: DeftService) {
    private val storage = service.storage
    private val session = service.session
    private val pins get() = storage.settings.texts("pinned_tools")

    fun available() = Tool.entries.filter {
        when (it) {
            Tool.VOICE -> service.keyboards.hasVoice && session.scene?.isSecret != true

            Tool.LANGUAGE -> storage.languages.size > 1

            // No activity can start before the first unlock.
            Tool.SETTINGS -> service.getSystemService(UserManager::class.java).isUserUnlocked

            else -> true
        }
    }

    fun pinned(): List<Tool> = available().associateBy { it.key }.let { pins.mapNotNull(it::get) }

    fun pin(tool: Tool, pinned: Boolean) = storage.set("pinned_tools", if (pinned) pins + tool.key else pins - tool.key)

    fun isOn(tool: Tool): Boolean {
        val form = Placement.of(service, storage.settings).form
        return when (tool) {
            Tool.INCOGNITO -> storage.settings.flag("incognito")
            Tool.FLOATING, Tool.SPLIT -> form == tool.key
            Tool.ONE_HAND -> form == "left" || form == "right"
            else -> false
        }
    }

    fun use(tool: Tool) {
        when (tool) {
            Tool.EDITING, Tool.CLIPBOARD, Tool.WORDS, Tool.EMOJI, Tool.MODES -> return open(tool.key)
            Tool.UNDO, Tool.REDO -> return session.send(input("editing", "key" to tool.key))
            Tool.VOICE -> service.keyboards.switchToVoice()
            Tool.INCOGNITO -> storage.set("incognito", !isOn(tool))
            Tool.LANGUAGE -> session.send(input("next_language"))
            Tool.FLOATING, Tool.SPLIT -> toggleForm(tool, tool.key)
            Tool.ONE_HAND -> toggleForm(tool, "right")
            Tool.KEYBOARDS -> service.keyboards.pick()
            Tool.SETTINGS -> service.openSettings()
        }
        open("home")
    }

    fun useMode(mode: String) {
        storage.set("mode", mode)
        open("home")
    }

    fun open(page: String) = session.send(input("open", "page" to page))

    private fun toggleForm(tool: Tool, form: String) = storage.place(service, "form" to if (isOn(tool)) "full" else form)
}
