"""Stand-ins that let sqlfluff render the models whose column lists vary."""


def names(table):
    return ["placeholder"]
