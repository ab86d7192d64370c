package dev.deft.keyboard

import android.media.AudioManager
import android.os.Binder
import android.os.Build
import android.os.IBinder
import android.view.inputmethod.InputMethodInfo
import android.view.inputmethod.InputMethodManager
import android.view.inputmethod.InputMethodSubtype
import org.robolectric.Shadows.shadowOf
import org.robolectric.util.ReflectionHelpers
import java.lang.reflect.Proxy

private const val INTERNAL = "com.android.internal"

/** A stand-in for one of the system's hidden binder interfaces. [answer] gets each call's name and arguments. */
internal fun standIn(name: String, answer: (String, List<Any?>) -> Unit): Any {
    val type = Class.forName(name)
    return Proxy.newProxyInstance(type.classLoader, arrayOf(type)) { _, method, arguments ->
        answer(method.name, arguments.orEmpty().toList())
        when (method.returnType) {
            Boolean::class.java -> true
            Int::class.java -> 0
            IBinder::class.java -> Binder()
            else -> null
        }
    }
}

/** Calls a hidden method, the only one of its name that takes so many arguments. */
internal fun Any.callHidden(name: String, vararg arguments: Any?): Any? = (javaClass.methods + javaClass.declaredMethods)
    .first { it.name == name && it.parameterCount == arguments.size }
    .apply { isAccessible = true }
    .invoke(this, *arguments)

/** Sets a hidden field, and returns what sets it back. */
private fun swap(holder: Any?, type: Class<*>, field: String, value: Any): () -> Unit {
    val slot = type.getDeclaredField(field).apply { isAccessible = true }
    val old = slot.get(holder)
    slot.set(holder, value)
    return { slot.set(holder, old) }
}

/** The sound effects that are asked of the system during [action], each with its volume if it has one. */
internal fun soundsPlayed(action: () -> Unit): List<Any?> {
    val sounds = mutableListOf<Any?>()
    val audio = standIn("android.media.IAudioService") { call, arguments ->
        if (call == "playSoundEffect") sounds += arguments.first()
        if (call == "playSoundEffectVolume") sounds += arguments[0] to arguments[1]
    }
    val undo = swap(null, AudioManager::class.java, "sService", audio)
    action()
    undo()
    return sounds
}

/** The names of the calls that reach the system's input method manager during [action]. */
internal fun Phone.systemCalls(action: () -> Unit): List<String> {
    val calls = mutableListOf<String>()
    fun recorder(name: String) = standIn(name) { call, arguments ->
        calls += call
        arguments.find { it?.javaClass?.simpleName == "AndroidFuture" }?.callHidden("complete", true)
    }
    val manager = recorder("$INTERNAL.view.IInputMethodManager")
    val undo = if (Build.VERSION.SDK_INT < Build.VERSION_CODES.Q) {
        listOf(swap(service.getSystemService(InputMethodManager::class.java), InputMethodManager::class.java, "mService", manager))
    } else {
        val holder = ReflectionHelpers.getField<Any>(ReflectionHelpers.getField<Any>(service, "mPrivOps"), "mOps")
        listOf(
            swap(holder, holder.javaClass, "mPrivOps", recorder("$INTERNAL.inputmethod.IInputMethodPrivilegedOperations")),
            swap(null, Class.forName("android.view.inputmethod.IInputMethodManagerGlobalInvoker"), "sServiceCache", manager),
        )
    }
    action()
    undo.forEach { it() }
    return calls
}

/** Switches on another keyboard, which listens. */
internal fun Phone.enableVoiceKeyboard() {
    val subtype = InputMethodSubtype.InputMethodSubtypeBuilder().setSubtypeMode("voice").build()
    val method = InputMethodInfo("org.example.voice", "org.example.voice.Service", "Voice", null)
    val subtypes = Class.forName("android.view.inputmethod.InputMethodSubtypeArray").getConstructor(List::class.java)
    ReflectionHelpers.setField(method, "mSubtypes", subtypes.newInstance(listOf(subtype)))
    shadowOf(service.getSystemService(InputMethodManager::class.java)).setEnabledInputMethodInfoList(listOf(method))
}

/** An instance of a class that only the system can make, with every field empty. */
internal fun blank(type: Class<*>): Any? =
    ReflectionHelpers.getStaticField<Any>(Class.forName("sun.misc.Unsafe"), "theUnsafe").callHidden("allocateInstance", type)
