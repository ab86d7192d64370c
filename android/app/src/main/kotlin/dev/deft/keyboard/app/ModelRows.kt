package dev.deft.keyboard.app

import dev.deft.keyboard.R

/** The switch of the sentence model, which model it is, and importing another. */
internal fun PageBuilder.sentenceModel() {
    val model = storage.model
    val state = model.state
    heading(R.string.model_heading)
    if (state.source == null) {
        rows += Row.Item(string(R.string.model_none), string(R.string.model_none_summary))
    } else {
        toggle(SentenceModel.SETTING, R.string.model_use, model.resting ?: R.string.model_use_summary)
    }
    val remove = {
        screen.dialogs.confirm(string(R.string.model_remove_ask), R.string.model_remove_text, R.string.remove, model::removeImported)
    }.takeIf { state.imported }
    if (state.problem != null) {
        rows += Row.Item(string(R.string.model_unusable), state.problem, R.drawable.app_warning, tone = Row.Tone.WARNING, onRemove = remove)
    } else if (state.imported) {
        rows += Row.Item(string(R.string.model_imported), state.source, onRemove = remove)
    }
    action(R.string.model_import, R.string.model_import_summary, R.drawable.app_import) { screen.transfers.pick(Transfers.Kind.MODEL) }
}
