package dev.deft.keyboard.app

import android.os.Handler
import android.os.Looper
import android.provider.UserDictionary
import android.service.textservice.SpellCheckerService
import android.view.textservice.SentenceSuggestionsInfo
import android.view.textservice.SuggestionsInfo
import android.view.textservice.TextInfo
import org.json.JSONObject

/** Lets apps underline misspelt words and offer the keyboard's corrections. */
class SpellChecker : SpellCheckerService() {
    private lateinit var storage: Storage

    override fun onCreate() {
        super.onCreate()
        storage = Storage.get(this)
    }

    override fun createSession(): Session {
        // Saving collects the words that the keyboard has just learned.
        Handler(Looper.getMainLooper()).post(storage::save)
        return Checking()
    }

    override fun onDestroy() {
        storage.send(request("end_spelling"))
        super.onDestroy()
    }

    /** Android calls a session on binder threads, which may wait. */
    private inner class Checking : Session() {
        override fun onCreate() = Unit

        override fun onGetSuggestions(text: TextInfo, limit: Int): SuggestionsInfo {
            val words = check(text, limit)
            return verdict(text, words.firstOrNull { it.has("corrections") } ?: words.firstOrNull())
        }

        override fun onGetSentenceSuggestionsMultiple(texts: Array<TextInfo>?, limit: Int): Array<SentenceSuggestionsInfo> =
            texts.orEmpty().map { text ->
                val words = check(text, limit)
                SentenceSuggestionsInfo(
                    Array(words.size) { verdict(text, words[it]) },
                    IntArray(words.size) { words[it].getInt("start") },
                    IntArray(words.size) { words[it].getInt("length") },
                )
            }.toTypedArray()

        private fun check(text: TextInfo, limit: Int): List<JSONObject> {
            val language = locale.orEmpty().takeWhile(Char::isLetter).lowercase()
            val request = request("check_spelling", "text" to text.text.orEmpty(), "language" to language, "limit" to maxOf(limit, 0))
            return storage.await(request)?.objects("words").orEmpty()
        }

        private fun verdict(text: TextInfo, word: JSONObject?): SuggestionsInfo {
            if (word == null) return SuggestionsInfo(0, emptyArray(), text.cookie, text.sequence)
            val start = word.getInt("start")
            if (!word.has("corrections") || inSystemDictionary(text.text.substring(start, start + word.getInt("length")))) {
                return SuggestionsInfo(SuggestionsInfo.RESULT_ATTR_IN_THE_DICTIONARY, emptyArray(), text.cookie, text.sequence)
            }
            val corrections = word.strings("corrections")
            val recommended = if (corrections.isEmpty()) 0 else SuggestionsInfo.RESULT_ATTR_HAS_RECOMMENDED_SUGGESTIONS
            val flags = SuggestionsInfo.RESULT_ATTR_LOOKS_LIKE_TYPO or recommended
            return SuggestionsInfo(flags, corrections.toTypedArray(), text.cookie, text.sequence)
        }
    }

    /** "Add to dictionary" on an underlined word puts it in Android's own list, which the chosen spell checker may read. */
    private fun inSystemDictionary(word: String): Boolean = runCatching {
        val column = UserDictionary.Words.WORD
        contentResolver.query(UserDictionary.Words.CONTENT_URI, arrayOf(column), "$column IN (?, ?)", arrayOf(word, word.lowercase()), null)
            ?.use { it.count > 0 }
    }.getOrNull() == true
}
