package dev.deft.keyboard

import android.content.ClipboardManager
import android.content.Intent
import android.inputmethodservice.InputMethodService
import android.os.Bundle
import android.os.LocaleList
import android.view.KeyEvent
import android.view.View
import android.view.inputmethod.EditorInfo
import android.view.inputmethod.InlineSuggestionsRequest
import android.view.inputmethod.InlineSuggestionsResponse
import dev.deft.keyboard.app.PersonalDictionary
import dev.deft.keyboard.app.SettingsActivity
import dev.deft.keyboard.app.Storage
import dev.deft.keyboard.app.request
import org.json.JSONObject

/** The keyboard as Android knows it. It draws, forwards touches and applies edits; every decision is made in a [Core]. */
class DeftService : InputMethodService() {
    internal lateinit var storage: Storage
        private set

    internal lateinit var session: Session
        private set

    internal var view: InputView? = null
        private set

    internal val keyboards = OtherKeyboards(this)

    private var stage: Stage? = null

    private val editor = Editor(this)

    private val hardware by lazy { HardwareKeys(session, storage) { currentInputConnection } }

    private val dictionary by lazy { PersonalDictionary(this, storage) }

    private val clipboard by lazy { getSystemService(ClipboardManager::class.java) }

    private val freshClip by lazy { FreshClip(clipboard, storage.clipboard) }

    private val onCopy = ClipboardManager.OnPrimaryClipChangedListener { offerClip() }

    /** False while a hardware keyboard makes the keys needless, so that only the bar shows. */
    private var keysWanted = true

    /** Counts changes of the autofill suggestions, so that those which arrive late for an earlier field are dropped. */
    private var autofillRound = 0

    /** Suggestions that came before the view did. */
    private var earlyAutofill = emptyList<View>()

    private val listener = object : Storage.Listener {
        override fun onSettingsChanged() {
            val shown = view ?: return
            if (shown.palette != palette()) return setInputView(onCreateInputView())
            shown.refresh()
            stage?.refresh()
        }

        override fun onClipsChanged() {
            view?.refresh()
            offerClip()
        }
    }

    override fun onCreate() {
        storage = Storage.get(this)
        session = Session(editor, storage, ::onFrame)
        super.onCreate()
        session.open()
        storage.addListener(listener)
        storage.clipboard.start()
        clipboard.addPrimaryClipChangedListener(onCopy)
        dictionary.start()
    }

    override fun onDestroy() {
        // This finishes input, which still needs the session.
        super.onDestroy()
        dictionary.stop()
        clipboard.removePrimaryClipChangedListener(onCopy)
        storage.clipboard.stop()
        storage.removeListener(listener)
        session.close()
    }

    override fun onCreateInputView(): View {
        session.send(input("cancel"))
        val keyboard = InputView(this, palette()).also {
            view = it
            it.keysWanted = keysWanted
            it.show(session.scene, session.state)
            it.bar.showAutofill(earlyAutofill)
            earlyAutofill = emptyList()
            window.window?.let(it.palette::colourNavigationBar)
        }
        return Stage(keyboard, storage).also { stage = it }
    }

    /** A floating keyboard takes no room from the app, and only the touches that land on it. */
    override fun onComputeInsets(insets: Insets) {
        super.onComputeInsets(insets)
        val shown = stage?.takeIf { it.isShown } ?: return
        insets.touchableRegion.set(shown.floatingBounds() ?: return)
        insets.touchableInsets = Insets.TOUCHABLE_INSETS_REGION
        insets.contentTopInsets = shown.rootView.height
        insets.visibleTopInsets = shown.rootView.height
    }

    override fun onEvaluateFullscreenMode() = false

    override fun onEvaluateInputViewShown(): Boolean {
        keysWanted = super.onEvaluateInputViewShown()
        view?.keysWanted = keysWanted
        // Android sends autofill's suggestions only to a keyboard that shows, so the bar is there even for a password.
        return keysWanted || !editor.takesOnlyKeys
    }

    override fun onShowInputRequested(flags: Int, configChange: Boolean) = onEvaluateInputViewShown()

    override fun onStartInput(attribute: EditorInfo?, restarting: Boolean) {
        if (!restarting) showAutofill(emptyList())
        hardware.reset()
        session.start(restarting)
        if (!restarting) attribute?.hintLocales?.let(::followHint)
        if (isShowInputRequested) updateInputViewShown()
    }

    override fun onStartInputView(info: EditorInfo?, restarting: Boolean) {
        if (!restarting) {
            keyboards.refresh()
            view?.bar?.writing = false
            view?.refresh()
        }
        offerClip()
    }

    override fun onFinishInputView(finishingInput: Boolean) {
        super.onFinishInputView(finishingInput)
        session.send(input("cancel"))
        session.send(input("open", "page" to "home"))
        if (!finishingInput) storage.save()
    }

    override fun onFinishInput() {
        super.onFinishInput()
        showAutofill(emptyList())
        session.send(input("finish"))
        storage.save()
    }

    override fun onUpdateSelection(oldStart: Int, oldEnd: Int, newStart: Int, newEnd: Int, composingStart: Int, composingEnd: Int) {
        super.onUpdateSelection(oldStart, oldEnd, newStart, newEnd, composingStart, composingEnd)
        // An app can make a composing region itself, and the next commit would replace it.
        if (composingStart != composingEnd) currentInputConnection?.finishComposingText()
        session.send(editor.report(newStart, newEnd))
    }

    override fun onKeyDown(keyCode: Int, event: KeyEvent) = hardware.down(event) || super.onKeyDown(keyCode, event)

    override fun onKeyUp(keyCode: Int, event: KeyEvent) = hardware.up(event) || super.onKeyUp(keyCode, event)

    @NewerApi
    override fun onCreateInlineSuggestionsRequest(uiExtras: Bundle): InlineSuggestionsRequest = Autofill.request(this)

    @NewerApi
    override fun onInlineSuggestionsResponse(response: InlineSuggestionsResponse): Boolean {
        val round = ++autofillRound
        Autofill.inflate(this, response) { if (round == autofillRound) showAutofill(it) }
        return true
    }

    internal fun openSettings() {
        requestHideSelf(0)
        startActivity(Intent(this, SettingsActivity::class.java).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK))
    }

    private fun offerClip() {
        view?.bar?.showClip(freshClip.offer())
    }

    private fun showAutofill(suggestions: List<View>) {
        autofillRound++
        earlyAutofill = if (view == null) suggestions else emptyList()
        view?.bar?.showAutofill(suggestions)
    }

    /** An app may say which language the field is written in. Only one that is switched on is taken up. */
    private fun followHint(hints: LocaleList) {
        val codes = storage.languages.map { it.code }
        val hinted = List(hints.size()) { hints[it].language }.find { it in codes }
        if (hinted != null && hinted != codes.first()) useLanguage(hinted)
    }

    private fun useLanguage(code: String) = storage.send(request("use_language", "code" to code))

    private fun palette() = Palette.of(this, storage.settings)

    private fun onFrame(frame: Frame) {
        frame.commands.forEach(::obey)
        val shown = view ?: return
        if (frame.edits.any { it.changesText() }) {
            freshClip.dismiss()
            shown.bar.showClip(null)
            shown.bar.writing = true
        }
        if (frame.scene != null || frame.state != null) shown.show(session.scene, session.state)
        frame.feedback?.let { shown.giveFeedback(it, storage.settings) }
        frame.speak?.let { shown.speak(if (frame.feedback == "delete_word") getString(R.string.spoken_deleted, it) else it) }
    }

    private fun obey(command: JSONObject) {
        val value = command.optString("value")
        when (command.getString("type")) {
            "next_keyboard" -> keyboards.switchToNext()
            "pick_keyboard" -> keyboards.pick()
            "language" -> useLanguage(value)
            "form" -> storage.place(this, "form" to value)
        }
    }

    /** Copying and selecting leave a clip on offer. */
    private fun JSONObject.changesText() = when (getString("type")) {
        "menu" -> getInt("id") == android.R.id.paste
        "select" -> false
        else -> true
    }
}
