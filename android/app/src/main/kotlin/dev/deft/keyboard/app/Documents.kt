package dev.deft.keyboard.app

import android.content.Context
import android.net.Uri
import android.provider.OpenableColumns
import dev.deft.keyboard.R
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.OutputStream

/** Files chosen in the system's picker. These calls block. */
internal object Documents {
    /** The largest file that is read: the limit of a backup, which is the largest kind. */
    private const val MAX_MB = 64

    fun read(context: Context, file: Uri): ByteArray = ByteArrayOutputStream().also { copy(context, file, it, MAX_MB) }.toByteArray()

    /** Copies a file of at most [maxMb] megabytes. */
    fun copy(context: Context, file: Uri, output: OutputStream, maxMb: Int) = provided {
        (context.contentResolver.openInputStream(file) ?: throw IOException(context.getString(R.string.problem_gone))).use { input ->
            val buffer = ByteArray(DEFAULT_BUFFER_SIZE)
            var copied = 0
            while (true) {
                val count = input.read(buffer)
                if (count < 0) break
                copied += count
                if (copied > maxMb shl 20) throw IOException(context.getString(R.string.problem_too_large, maxMb))
                output.write(buffer, 0, count)
            }
        }
    }

    fun write(context: Context, file: Uri, bytes: ByteArray) = provided {
        // Plain "w" leaves the tail of a longer old file in place on Android 10 and later, but some providers know no other mode.
        val resolver = context.contentResolver
        val output = runCatching { resolver.openOutputStream(file, "wt") }.getOrElse { resolver.openOutputStream(file, "w") }
        (output ?: throw IOException(context.getString(R.string.problem_gone))).use { it.write(bytes) }
    }

    /** The file's name without its extensions, or nothing if the provider does not tell. */
    fun stem(context: Context, file: Uri): String {
        val name = runCatching {
            context.contentResolver.query(file, arrayOf(OpenableColumns.DISPLAY_NAME), null, null, null)?.use {
                if (it.moveToFirst()) it.getString(0) else null
            }
        }
        return (name.getOrNull() ?: file.lastPathSegment).orEmpty().substringBefore('.')
    }

    /** A provider is another app, and may fail in any way. */
    private fun <T> provided(work: () -> T): T = try {
        work()
    } catch (error: RuntimeException) {
        throw IOException(error.message, error)
    }
}
