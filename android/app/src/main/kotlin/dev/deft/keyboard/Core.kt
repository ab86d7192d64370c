package dev.deft.keyboard

import android.os.SystemClock
import org.json.JSONObject

/** Data that moves between a keyboard and the storage. The order is that of `transfer` in the native library. */
internal enum class Transfer { TAKE_SETTINGS, TAKE_USER_DATA, HAND_IN }

/** A request as `Input` in the engine's `surface` spells it. Arguments that are null are left out. */
internal fun input(type: String, vararg arguments: Pair<String, Any?>): JSONObject =
    JSONObject().put("type", type).put("ms", SystemClock.uptimeMillis()).apply { arguments.forEach { put(it.first, it.second) } }

/** What decides: it is told what happens, and answers with edits and with what to draw. */
internal interface Core {
    fun handle(request: JSONObject): Frame

    fun transfer(what: Transfer) {}

    fun close() {}
}

/** The keyboard in the native library. */
internal class NativeCore : Core {
    val handle = Bridge.create()

    override fun handle(request: JSONObject) = Frame(JSONObject(String(Bridge.call(handle, request.toString().toByteArray()))))

    override fun transfer(what: Transfer) = Bridge.transfer(handle, what.ordinal)

    override fun close() = Bridge.destroy(handle)
}
