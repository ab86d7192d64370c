package dev.deft.keyboard.app

import android.app.Activity
import android.content.Context
import android.graphics.Rect
import android.os.Bundle
import android.util.AttributeSet
import android.view.View
import android.view.WindowInsets
import android.widget.EditText
import android.widget.LinearLayout
import android.widget.ListView
import android.widget.TextView
import dev.deft.keyboard.Bridge
import dev.deft.keyboard.R

/** What all screens share: a title, a list of [Row]s that follows [Storage], and a text field below it if wanted. */
abstract class Screen : Activity() {
    internal lateinit var storage: Storage
    internal lateinit var field: EditText
    private lateinit var adapter: RowAdapter

    private val listener = object : Storage.Listener {
        override fun onSettingsChanged() = onStorageChanged()

        override fun onUserDataChanged() = onStorageChanged()
    }

    internal abstract fun rows(): List<Row>

    internal open fun onStorageChanged() = refresh()

    override fun onCreate(state: Bundle?) {
        super.onCreate(state)
        storage = Storage.get(this)
        setContentView(R.layout.app_screen)
        drawBehindSystemBars()
        field = findViewById(R.id.screen_field)
        adapter = RowAdapter(this)
        findViewById<ListView>(R.id.screen_list).also { it.itemsCanFocus = true }.adapter = adapter
        findViewById<View>(R.id.screen_back).setOnClickListener { finish() }
    }

    override fun onStart() {
        super.onStart()
        storage.addListener(listener)
        onStorageChanged()
    }

    override fun onStop() {
        storage.removeListener(listener)
        super.onStop()
    }

    override fun onTitleChanged(title: CharSequence, colour: Int) {
        super.onTitleChanged(title, colour)
        findViewById<TextView>(R.id.screen_title)?.text = title
    }

    internal fun refresh() {
        if (storage.loaded) adapter.rows = rows()
    }

    /** A warning about what could not be loaded or saved, if there is anything. */
    internal fun problemRows(): List<Row> = storage.problem?.let {
        val onClick = ::retryLibrary.takeIf { Bridge.withheld }
        val warning = Row.Item(getString(R.string.problem_title), it, R.drawable.app_warning, tone = Row.Tone.WARNING, onClick = onClick)
        listOf(warning, Row.Note(""))
    }.orEmpty()

    private fun retryLibrary() {
        storage.guard.retry()
        storage.load()
    }

    // The replacements of these flags need Android 11; the flags themselves work on every version.
    @Suppress("DEPRECATION")
    private fun drawBehindSystemBars() {
        val behind = View.SYSTEM_UI_FLAG_LAYOUT_STABLE or View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN or
            View.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION
        val darkIcons = View.SYSTEM_UI_FLAG_LIGHT_STATUS_BAR or View.SYSTEM_UI_FLAG_LIGHT_NAVIGATION_BAR
        window.decorView.systemUiVisibility = if (resources.getBoolean(R.bool.app_light)) behind or darkIcons else behind
    }
}

/** A column that keeps clear of system bars, cutouts and the keyboard, and stays readable on a wide screen. */
class Column(context: Context, attributes: AttributeSet) : LinearLayout(context, attributes) {
    private val clear = Rect()

    @Suppress("DEPRECATION") // The system window insets are exactly those three, on every version.
    override fun onApplyWindowInsets(insets: WindowInsets): WindowInsets {
        clear.set(insets.systemWindowInsetLeft, insets.systemWindowInsetTop, insets.systemWindowInsetRight, insets.systemWindowInsetBottom)
        requestLayout()
        return insets
    }

    override fun onMeasure(width: Int, height: Int) {
        val spare = (MeasureSpec.getSize(width) - resources.getDimensionPixelSize(R.dimen.app_column_width)) / 2
        setPadding(maxOf(clear.left, spare), clear.top, maxOf(clear.right, spare), clear.bottom)
        super.onMeasure(width, height)
    }
}
