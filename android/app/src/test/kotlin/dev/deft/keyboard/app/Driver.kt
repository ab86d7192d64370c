package dev.deft.keyboard.app

import android.app.Activity
import android.app.AlertDialog
import android.app.Application
import android.content.Intent
import android.net.Uri
import android.os.Looper
import android.os.SystemClock
import android.view.MotionEvent
import android.view.View
import android.view.ViewGroup
import android.widget.CompoundButton
import android.widget.EditText
import android.widget.ListView
import android.widget.TextView
import dev.deft.keyboard.R
import org.junit.Assert.assertTrue
import org.robolectric.Robolectric
import org.robolectric.RuntimeEnvironment
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowAlertDialog
import org.robolectric.shadows.ShadowChoreographer
import java.io.File

// Works the screens as a person does: by the words on them, with touches.

internal val app: Application get() = RuntimeEnvironment.getApplication()

/** Waits until the storage thread and the main thread have both run out of work. */
fun settle() {
    Storage.get(app)
    val main = shadowOf(Looper.getMainLooper())
    // Beside a running keyboard, views are laid out only when the clock reaches the next frame.
    repeat(if (ShadowChoreographer.isPaused()) 3 else 1) {
        if (it > 0) main.idleFor(ShadowChoreographer.getFrameDelay())
        do {
            main.idle()
            Storage.executor.submit {}.get()
        } while (!main.isIdle)
    }
}

/** The storage of a new process, which knows only what is on the disk. */
internal fun restartedStorage(): Storage {
    settle()
    Storage::class.java.getDeclaredField("instance").apply { isAccessible = true }.set(null, null)
    return Storage.get(app).also { settle() }
}

/** Opens the app from the launcher. */
internal fun launch(): Screen = start(checkNotNull(app.packageManager.getLaunchIntentForPackage(app.packageName)))

/** Opens a page of the settings, by way of the launcher screen. */
internal fun settingsPage(title: String): Screen = launch().open("Settings").open(title)

private fun start(intent: Intent): Screen {
    val type = Class.forName(checkNotNull(intent.component).className).asSubclass(Screen::class.java)
    return Robolectric.buildActivity(type, intent).setup().get().also { settle() }
}

internal fun Screen.open(title: String): Screen {
    tap(title)
    return start(shadowOf(this).nextStartedActivity)
}

internal val Screen.list: ListView get() = findViewById(R.id.screen_list)

internal fun Screen.titles(): List<String> = List(list.count) { (list.getItemAtPosition(it) as Row).title.toString() }

/** Scrolls to the last card with this title. */
internal fun Screen.row(title: String): View {
    val position = List(list.count, list::getItemAtPosition).indexOfLast { it is Row.Item && it.title == title }
    assertTrue("no row “$title” in ${titles()}", position >= 0)
    return row(position)
}

internal fun Screen.row(position: Int): View {
    list.setSelection(position)
    list.measure(exactly(list.width), exactly(list.height))
    list.layout(list.left, list.top, list.right, list.bottom)
    return list.getChildAt(position - list.firstVisiblePosition)
}

private fun exactly(pixels: Int) = View.MeasureSpec.makeMeasureSpec(pixels, View.MeasureSpec.EXACTLY)

internal fun Screen.tap(title: String) = touch(row(title))

internal fun Screen.remove(title: String) = touch(row(title).findViewById(R.id.row_remove))

internal fun Screen.summary(title: String) = row(title).findViewById<TextView>(R.id.row_summary).text.toString()

internal fun Screen.isOn(title: String) = row(title).all<CompoundButton>().single().isChecked

/** Touches the middle of [view], by way of its window. */
internal fun touch(view: View) {
    val (x, y) = IntArray(2).also(view::getLocationInWindow)
    val now = SystemClock.uptimeMillis()
    for (action in listOf(MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP)) {
        view.rootView.dispatchTouchEvent(MotionEvent.obtain(now, now, action, x + view.width / 2f, y + view.height / 2f, 0))
    }
    settle()
}

/** The visible views of one type, this one and those inside it. */
internal inline fun <reified T : View> View.all(): List<T> = visibleTree().filterIsInstance<T>()

internal fun View.visibleTree(): List<View> = when {
    visibility != View.VISIBLE -> emptyList()
    this is ViewGroup -> listOf(this) + (0 until childCount).flatMap { getChildAt(it).visibleTree() }
    else -> listOf(this)
}

internal val dialog: AlertDialog get() = ShadowAlertDialog.getLatestAlertDialog().also { assertTrue("no dialog shows", it.isShowing) }

internal fun AlertDialog.texts(): List<TextView> = checkNotNull(window).decorView.all()

internal fun AlertDialog.press(label: String) {
    val choice = listView?.let { list -> (0 until list.count).find { list.getItemAtPosition(it) == label } }
    if (choice != null) shadowOf(listView).performItemClick(choice) else texts().last { it.text.toString() == label }.performClick()
    settle()
}

internal fun AlertDialog.fill(vararg values: String) = apply {
    texts().filterIsInstance<EditText>().zip(values) { field, value -> field.setText(value) }
}

internal fun assertDialogSays(vararg parts: String) {
    val text = dialog.texts().joinToString("\n") { it.text }
    parts.forEach { assertTrue("no “$it” in:\n$text", it in text) }
}

/** Taps [title], and picks [file] in the system's picker that it must open. */
internal fun Screen.pick(title: String, file: Uri, action: String = Intent.ACTION_OPEN_DOCUMENT) {
    tap(title)
    val picker = shadowOf(this).nextStartedActivity
    assertTrue(picker.action == action && picker.hasCategory(Intent.CATEGORY_OPENABLE))
    shadowOf(this).receiveResult(picker, Activity.RESULT_OK, Intent().setData(file))
    settle()
}

internal fun document(name: String, bytes: ByteArray): Uri = Uri.fromFile(File(app.cacheDir, name).apply { writeBytes(bytes) })

internal fun Screen.addWord(word: String) {
    tap("Add a word")
    dialog.fill(word).press("Add")
}

/** The files in the storage that can be read before the first unlock, and in the one that cannot. */
internal val deviceFolder get() = File(app.createDeviceProtectedStorageContext().noBackupFilesDir, "deft")
internal val privateFolder get() = File(app.noBackupFilesDir, "deft")

internal fun File.holds(text: String) = walk().any { it.isFile && text in it.readText() }
