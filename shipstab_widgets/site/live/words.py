"""Every sentence that the live site's scripts say. They fill in the fields themselves."""

from ...language import tr


def script_words() -> dict[str, str]:
    return {
        "loading": tr("Python is loading, so that the pictures can move. You can read while you wait."),
        "fetching": tr("{name} is loading. This happens only once."),
        "running": tr("A cell is running."),
        "stop": tr("Stop"),
        "retry": tr("Try again"),
        "restarted": tr("The cell would not stop, so Python was started again. Your work is kept."),
        "failed": tr(
            "Python could not be loaded, so the pictures cannot move and answers cannot be checked. The cause: {cause}"
        ),
        "broken": tr("Python has stopped working. Your work is kept. The cause: {cause}"),
        "noScript": tr("its script did not arrive."),
        "unreached": tr("{address} could not be reached."),
        "refused": tr("{address} gave the error {status}."),
        "answered": tr("The server answered {status}."),
        "damaged": tr("A file arrived damaged."),
        "unsaved": tr("This browser does not let the page keep your work. It will be lost when you close the page."),
        "tooLarge": tr("The file is larger than the limit of {limit} MB."),
        "waiting": tr("Your answers will be checked when Python has loaded."),
        "progress": tr("{done} of {count} predictions and exercises done"),
        "resume": tr("Go on with {lesson}"),
    }
